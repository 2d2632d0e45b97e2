// A live playthrough with no screen: a Play, fed rooms by the director and the generator (or by a
// level file), and recorded. A person and a bot drive it alike:
//
//   Run *run = run_open(&settings, &error);         or run_resume
//   run_record_file(run, NULL, &error);
//   each tick:   run_step(run, keys, ms, &error), then draw run_play(run)
//   once play_level_over: show the summary, then run_next_level(run)
//   run_close(run, &error);
//
// `ms` is the caller's wall clock since the run began. It is recorded and never affects play.
#pragma once

#include "director/director.h"
#include "run/kept.h"
#include "run/profile.h"
#include "run/record_file.h"
#include "run/settings.h"
#include "run/watch.h"

typedef struct Run Run;

// Loads what the settings name and enters the first room. Copies the settings' strings.
Run *run_open(const RunSettings *settings, Error *error);

// Continues the adaptive run that the profile keeps, from the start of the level it had reached.
Run *run_resume(const Profile *profile, Error *error);

// Puts an adaptive run into the profile, for profile_save. Does nothing in the other modes.
void run_keep(const Run *run, Profile *profile);

// The same without a profile. With no `memory`, it opens a new run of any mode at that history.
Run *run_continue(const Kept *kept, Error *error);
Kept run_kept(const Run *run); // of an adaptive run; the caller owns its `memory`

// Each starts the recording; call one of them before the first tick.
bool run_record(Run *run, Sink sink, Error *error);
// Takes `study`, which joins the settings in the header.
bool run_record_study(Run *run, Sink sink, json_t *study, Error *error);
// Replaces `path`, unless the run reads that file. With NULL, makes a new file in
// record_folder, named by date and mode.
bool run_record_file(Run *run, const char *path, Error *error);
const char *run_record_path(const Run *run); // NULL without a file

// One tick; does nothing while the level is over. False, once, where the recording could not be
// written, here or in any call since the last tick. Play goes on, unrecorded.
bool run_step(Run *run, Keys keys, int64_t ms, Error *error);

// Once the level is over: the next adaptive level, the next maze, or the level file again.
void run_next_level(Run *run);

// MODE_LEVEL: takes up the file if it was saved since the last call; cheap enough for each frame.
// A broken save sets the error, once, and leaves the old level in play.
Reload run_reload(Run *run, Error *error);

// Records something that does not affect play: ("pause", "on"), ("focus", "lost"), ("speed", "70").
void run_note(Run *run, const char *name, const char *value, int64_t ms);

// False, once, where the recording could not be written; as run_step, but with no tick.
bool run_recorded(Run *run, Error *error);

// Ends the recording early, and leaves the run to be looked at.
bool run_end_recording(Run *run, Error *error);

// Ends the recording and frees the run, which may be NULL. False where that could not be written.
bool run_close(Run *run, Error *error);

// These stay at one address until run_close. A Room lasts while it is `room` or `previous`.
const Play *run_play(const Run *run);
const RunSettings *run_settings(const Run *run);
const Director *run_director(const Run *run); // NULL outside MODE_ADAPTIVE, and in free play
