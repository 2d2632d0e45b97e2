// foothold-lab verify: replays a recording with no screen and checks every hash in it.
#include "lab/lab.h"
#include "run/replay.h"

static int verify(Lab *lab) {
    Replay *replay = replay_open(lab->args.operands[0], &lab->error);
    if (!replay)
        return EXIT_BAD_INPUT;
    ReplayStatus status;
    do
        status = replay_step(replay, &lab->error);
    while (status == REPLAY_PLAYING);
    const Play *play = replay_play(replay);
    lab_report(lab, "{si si sb si si}", "ticks", play->tick, "deaths", play->total.deaths,
               "complete", status == REPLAY_COMPLETE, "rooms", play->room_count, "gems",
               play->total.gems);
    if (status == REPLAY_DIFFERS) {
        lab_report(lab, "{si}", "differs_at_tick", replay_differing_tick(replay));
        fprintf(stderr, "foothold-lab: %s\n", lab->error.text);
    }
    replay_close(replay);
    return status == REPLAY_BROKEN    ? EXIT_BAD_INPUT
           : status == REPLAY_DIFFERS ? EXIT_ANSWER_NO
                                      : EXIT_DONE;
}

static const Option OPTIONS[] = {OPTION_JSON, {0}};

const Command COMMAND_verify = {
    {"foothold-lab verify RECORDING [--json]",
     "Replay a recording and check that it comes out as recorded",
     "foothold-lab verify run.jsonl --json", 1, 1, OPTIONS},
    verify,
};
