#include "lab/export/tables.h"

#include "base/maths.h"

const char *const COLUMN_TYPE_NAMES[COLUMN_TYPES] = {"TEXT", "INTEGER", "REAL"};

// clang-format off
#define TYPE_OF(value) \
    _Generic(value, const char *: COLUMN_TEXT, Whole: COLUMN_WHOLE, double: COLUMN_REAL)
#define COLUMN_OF(Row, name, meaning) {#name, TYPE_OF(((Row *)0)->name), offsetof(Row, name), meaning}
#define COLUMN(name, meaning) COLUMN_OF(ROW, name, meaning)

#define BOT "The bot that played. Missing for a person"
#define PLACE \
    COLUMN_OF(Place, participant, "As in participants"), \
    COLUMN_OF(Place, bot, BOT), \
    COLUMN_OF(Place, condition, "That of the block. Missing outside the blocks"), \
    COLUMN_OF(Place, block, "From 1; 0 in tutorials and elsewhere outside the blocks. Missing outside a study"), \
    COLUMN_OF(Place, level, "From 1, within the block, the tutorials or a plain recording")
#define RECORDING COLUMN(recording, "The participant's recordings, counted from 1")
#define ATTEMPT COLUMN(attempt, "The participant's attempts, counted from 1 across all levels")
#define TICK COLUMN(tick, "Ticks played in the recording so far, at 60 a second")
#define MS COLUMN(ms, "Wall-clock milliseconds since the recording began")
#define TICKS COLUMN(ticks, "Ticks played, at 60 a second; pauses take none")
#define SECONDS COLUMN(seconds, "ticks / 60")
#define DURATION COLUMN(duration_ms, "Wall-clock milliseconds, pauses included")
#define DEATHS COLUMN(deaths, "Attempts that ended in died or gave_up")

#define ROW ParticipantRow
static const Column PARTICIPANTS[] = {
    COLUMN(participant, "The id as typed, or a plain recording's path without .jsonl. Unique: a second person with one id gets #2 after it"),
    COLUMN(bot, BOT),
    COLUMN(condition, "The group assigned: its condition, or its conditions in order, joined by >"),
    COLUMN(status, "finished, unfinished or withdrawn (and agreed that the data be kept). Missing outside a study"),
    COLUMN(code, "The completion code that was shown"),
    COLUMN(started, "When consent was given, or a plain recording began; UTC"),
    COLUMN(levels, "Levels begun, tutorials included, as in the next five"),
    COLUMN(levels_won, "Levels won"),
    COLUMN(attempts, "Rows in attempts"),
    DEATHS,
    TICKS,
    SECONDS,
    COLUMN(answers, "Rows in answers"),
    COLUMN(recordings, "Rows in recordings"),
    COLUMN(damaged, "Files of theirs that are damaged or missing; above 0, their data has gaps"),
    COLUMN(study, "The study's title"),
    COLUMN(revision, "The study's revision at consent"),
    COLUMN(design, "between or within"),
    COLUMN(typed_id, "The id as typed, even where another person has it too"),
    COLUMN(source, "The file that was read, within the data folder"),
};
#undef ROW

#define ROW RecordingRow
static const Column RECORDINGS[] = {
    PLACE,
    RECORDING,
    COLUMN(file, "Within the data folder. One that came in a bundle is named BUNDLE:FILE"),
    COLUMN(status, "complete; cut (stops short, as after a crash); damaged (exported up to the last check that held); missing"),
    COLUMN(problem, "Where and how it is damaged"),
    COLUMN(started, "UTC"),
    COLUMN(mode, "adaptive, maze or level"),
    COLUMN(director, "Adaptive mode: the director"),
    COLUMN(reward, "Adaptive mode: its reward rule"),
    COLUMN(target, "Adaptive mode: the survival rate that the director aimed for. Missing where it aims at none"),
    COLUMN(seed, "Text, since it may have 20 digits"),
    COLUMN(coyote_ticks, "How long after an edge a jump still counted"),
    COLUMN(buffer_ticks, "How long before landing a jump already counted"),
    TICKS,
};
#undef ROW

#define ROW LevelRow
static const Column LEVELS[] = {
    PLACE,
    RECORDING,
    COLUMN(name, "The level's file, its seed, or the director"),
    COLUMN(outcome, "won, lost, skipped, timeout or unfinished"),
    COLUMN(difficulty, "The mean over its segments entered, from 0 to 1. Missing in level mode"),
    COLUMN(rooms, "Rooms entered, links included. A maze or level file is one"),
    COLUMN(attempts, "Rows in attempts"),
    DEATHS,
    COLUMN(gems, "Gems taken"),
    COLUMN(gems_offered, "Gems in the rooms entered"),
    TICKS,
    SECONDS,
    DURATION,
};
#undef ROW

#define ROW AttemptRow
static const Column ATTEMPTS[] = {
    PLACE,
    RECORDING,
    ATTEMPT,
    COLUMN(room, "Rooms entered in the level so far, links included"),
    COLUMN(segment, "Of the level, from 1. A link has the number of the segment before it"),
    COLUMN(link, "1 for a room that only joins two segments, else 0"),
    COLUMN(try_in_room, "1 on entering the room, and one more after each death there"),
    COLUMN(state, "Adaptive mode: the room's id in the segment graph"),
    COLUMN(layout, "Equal for rooms with the same tiles and traps"),
    COLUMN(traps, "Traps in the room"),
    COLUMN(difficulty, "The designer's, from 0 to 1. Missing in level mode and for a link"),
    COLUMN(designer_reward, "Of the state, as its graph has it"),
    COLUMN(win_estimate, "The director's chance of a clear, when it chose the room"),
    COLUMN(outcome, "cleared, died or gave_up; or, where play stopped, skipped, timeout, reloaded or unfinished"),
    COLUMN(cause, "Of death: saw, spikes, squeeze, mine or give_up"),
    COLUMN(trap, "The trap that killed: its place in the room's list, from 0"),
    COLUMN(death_x, "The column of the room in which the life ended, from 0 at the left"),
    COLUMN(death_y, "The row, from 0 at the top"),
    COLUMN(progress, "The share of the route covered: 1 for a clear; for a death, in adaptive mode only"),
    COLUMN(jumps, "Jumps made"),
    COLUMN(gems, "Gems taken"),
    COLUMN(start_tick, "The recording's tick on entering or respawning"),
    COLUMN(end_tick, "Its tick at the outcome"),
    TICKS,
    SECONDS,
    COLUMN(start_ms, "The recording's wall clock at start_tick. After a death it is reckoned from the record before, at 60 ticks a second"),
    COLUMN(end_ms, "Its wall clock at end_tick"),
    DURATION,
};
#undef ROW

#define ROW KeysRow
static const Column KEYS[] = {
    PLACE,
    RECORDING,
    ATTEMPT,
    TICK,
    MS,
    COLUMN(keys, "Held from this tick until the next row: letters of LRJD, or - for none"),
    COLUMN(left, "1 while held, else 0"),
    COLUMN(right, "1 while held, else 0"),
    COLUMN(jump, "1 while held, else 0"),
    COLUMN(down, "1 while held, else 0"),
    COLUMN(give_up, "1 while held, else 0"),
};
#undef ROW

#define ROW EventRow
static const Column EVENTS[] = {
    PLACE,
    RECORDING,
    ATTEMPT,
    TICK,
    MS,
    COLUMN(time, "UTC, for the study's own events, which have no tick"),
    COLUMN(event, "In play: room, choice, death, clear, level. Of the study: consent, read, start, end, quit, resume, finish, withdraw. In either, a note such as pause, focus or frames_dropped"),
    COLUMN(value, "room: its state; choice: the director's reason; death: its cause; level, end: the outcome; start: the level's name; read: milliseconds on show; resume: the study's revision; finish: the code; a note: its value"),
};
#undef ROW

#define ROW AnswerRow
static const Column ANSWERS[] = {
    PLACE,
    COLUMN(question, "Its name in the study file"),
    COLUMN(asked, "When, as the study file has it: before or after the study, or after a level or block"),
    COLUMN(kind, "likert, choice or text"),
    COLUMN(answer, "As chosen or typed. Missing where the question was passed over"),
    COLUMN(number, "likert: the answer as a number"),
    COLUMN(label, "The words shown on the option"),
    COLUMN(response_ms, "How long the question was on show"),
    COLUMN(time, "Of the answer; UTC"),
    COLUMN(wording, "The question as it was shown"),
};
#undef ROW

#define ROW CodebookRow
static const Column CODEBOOK[] = {
    COLUMN(table_name, "The table"),
    COLUMN(column_name, "The column"),
    COLUMN(type, "TEXT, INTEGER or REAL"),
    COLUMN(meaning, "What it holds"),
};

#define SCHEMA(name, row, columns) {name, row, columns, COUNT_OF(columns)}
const Schema SCHEMAS[ROW_KINDS] = {
    SCHEMA("participants", "a participant, or a plain recording from outside any study", PARTICIPANTS),
    SCHEMA("recordings", "a recording; in a study, each level has its own", RECORDINGS),
    SCHEMA("levels", "a level begun", LEVELS),
    SCHEMA("attempts", "one life in one room, from entering or respawning to the exit or a death", ATTEMPTS),
    SCHEMA("keys", "a change in the game keys held", KEYS),
    SCHEMA("events", "something that happened, in the order in which it did", EVENTS),
    SCHEMA("answers", "a question put to a participant", ANSWERS),
    SCHEMA("codebook", "a column of these tables", CODEBOOK),
};
// clang-format on
