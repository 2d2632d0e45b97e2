#include "support/sitter.h"

#include "run/replay.h"

#include <string.h>

#define MAP "foothold-level 1\n[map]\n"

enum { SKIP_TICK = 25 };

const Study *sitter_study(Fixture *t, const char *text) {
    scratch_text(t, "hall.txt", MAP "##########\n#........#\nS........E\n##########\n");
    scratch_text(t, "short.txt", MAP "#######\n#.....#\nS.....E\n#######\n");
    scratch_text(t, "states.csv", "id,designer_reward,room\na,0,hall.txt\nb,1,short.txt\n");
    scratch_text(t, "edges.csv", "from,to\nstart,a\na,a\na,b\nb,a\nb,b\n");
    Study *study = ARENA_NEW(&t->arena, Study, 1);
    CHECK_OK(study_load(&t->arena, scratch_text(t, "study.ini", text), study, &t->error));
    return study;
}

const Study *sitter_full_study(Fixture *t) {
    return sitter_study(t, "[study]\ntitle = Full\nconsent = Agree?\ninstructions = Run.\n"
                           "debrief = Thanks.\ndesign = within\ntutorials = short.txt\n"
                           "skip = yes\nskip_after = 0.25\n"
                           "[condition led]\ndirector = api\nstates = states.csv\n"
                           "edges = edges.csv\nsegments = 2\nlives = 1\nminutes = 0.12\n"
                           "[condition set]\nfiles = hall.txt, short.txt, hall.txt\n"
                           "instructions = Three halls.\n"
                           "[question hand]\nwhen = before\ntype = choice\ntext = Hand?\n"
                           "choices = Left | Right\n"
                           "[question hard]\nwhen = level\nevery = 2\ntype = likert\ntext = Hard?\n"
                           "[question fun]\nwhen = block\ntype = likert\ntext = Fun?\n"
                           "[question more]\ntype = text\ntext = More?\n");
}

Flow *sitter_open(Fixture *t, const Study *study, const char *folder, const char *id) {
    FlowOptions options = {.folder = scratch_path(t, folder), .participant = id};
    Flow *flow = flow_open(study, &options, &t->error);
    CHECK_OK(flow);
    return flow;
}

Flow *sitter_join(Fixture *t, const Study *study, const char *folder, const char *id) {
    Flow *flow = sitter_open(t, study, folder, id);
    CHECK_OK(flow_consent(flow, true, &t->error));
    return flow;
}

void sitter_close(Fixture *t, Flow *flow) {
    CHECK_OK(flow_close(flow, &t->error));
}

// Runs right with a hop now and then. It gives up once in each second level, and skips the third.
static bool play(Flow *flow, const FlowView *view, Error *error) {
    int tick = run_play(view->run)->tick;
    if (view->may_skip && view->level == 3 && tick >= SKIP_TICK)
        return flow_skip(flow, error);
    Keys keys = KEY_RIGHT | (tick % 50 == 9 ? KEY_JUMP : 0);
    keys |= view->level == 2 && tick == 40 ? KEY_GIVE_UP : 0;
    return flow_tick(flow, keys, 5000 + tick * 30, error) &&
           (tick != 20 || flow_note(flow, "pause", "on", 5000 + tick * 30, error));
}

bool sitter_act(Flow *flow, Error *error) {
    const FlowView *view = flow_view(flow);
    if (view->step == STEP_CONSENT)
        return flow_consent(flow, true, error);
    if (view->step == STEP_PLAY)
        return play(flow, view, error);
    if (view->step != STEP_QUESTION)
        return flow_continue(flow, error);
    const Question *question = view->question;
    return flow_answer(flow, question->options ? question->options[1] : "=1+1, \"Zoë\"\n", error);
}

bool sitter_done(const Flow *flow) {
    return flow_view(flow)->step == STEP_FINISHED;
}

void sitter_finish(Fixture *t, Flow *flow) {
    while (!sitter_done(flow))
        CHECK_OK(sitter_act(flow, &t->error));
}

DataList sitter_list(Fixture *t, const char *folder) {
    DataList list;
    CHECK_OK(data_list(&t->arena, scratch_path(t, folder), &list, &t->error));
    return list;
}

Participant sitter_load(Fixture *t, const char *folder, const char *id) {
    DataList list = sitter_list(t, folder);
    for (int i = 0; i < list.count; i++) {
        Participant participant;
        if (strcmp(list.sources[i].participant, id) != 0)
            continue;
        CHECK_OK(data_load(&t->arena, &list.sources[i], scratch_path(t, "unpacked"), &participant,
                           &t->error));
        return participant;
    }
    check_fail(__FILE__, __LINE__, "no participant '%s' in %s", id, folder);
}

static uint64_t replayed_hash(Fixture *t, const char *path) {
    Replay *replay = replay_open(path, &t->error);
    CHECK_OK(replay);
    ReplayStatus status;
    do
        status = replay_step(replay, &t->error);
    while (status == REPLAY_PLAYING);
    uint64_t hash = play_hash(replay_play(replay));
    replay_close(replay);
    CHECK(status == REPLAY_COMPLETE, "%s: status %d: %s", path, status, t->error.text);
    return hash;
}

// Counts the records that the keys decide; the others come of the clock or of a resumption.
static int count_records(const char *text) {
    int count = 0;
    for (; (text = strstr(text, "{\"type\":\"")); text++)
        count += strncmp(text + 9, "hash", 4) != 0 && strncmp(text + 9, "note", 4) != 0;
    return count;
}

const char *sitter_digest(Fixture *t, const Participant *participant) {
    Buffer digest = {.arena = &t->arena};
    const Journal *journal = &participant->journal;
    buffer_format(&digest, "%s %s\n", journal->condition, journal_status(journal));
    for (int i = 0; i < journal->entry_count; i++) {
        const Entry *entry = &journal->entries[i];
        if (entry->type <= ENTRY_END)
            buffer_format(&digest, "%s %d.%d %s=%s %s\n", ENTRY_NAMES[entry->type], entry->block,
                          entry->level, entry->name, entry->value, entry->kept);
    }
    for (int i = 0; i < participant->level_count; i++) {
        const char *path = participant->levels[i].recording;
        buffer_format(&digest, "%llx %d\n", (unsigned long long)replayed_hash(t, path),
                      count_records(read_whole(t, path)));
    }
    return digest.bytes;
}
