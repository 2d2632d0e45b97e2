#include "game/viewer/encoder.h"

#include "base/paths.h"
#include "sim/rules.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

// Returns 0 or an errno. "file:" keeps ffmpeg from reading a name as an option or an address, and
// the padding is for the usual formats, which need even sides.
static int spawn(Encoder *encoder, Arena *arena, const SDL_Surface *picture, const int ends[2]) {
    char *rest = arena_format(arena,
                              "ffmpeg -loglevel error -y -f rawvideo -pixel_format %s "
                              "-video_size %dx%d -framerate %d -i pipe:0 "
                              "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2 -pix_fmt yuv420p",
                              SDL_BYTEORDER == SDL_LIL_ENDIAN ? "bgr0" : "0rgb", picture->w,
                              picture->h, TICKS_PER_SECOND);
    char **words = NULL;
    int count = 0;
    for (char *word; (word = strsep(&rest, " "));)
        ARENA_PUSH(arena, words, count, word);
    ARENA_PUSH(arena, words, count, arena_format(arena, "file:%s", encoder->partial));
    ARENA_PUSH(arena, words, count, NULL);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addclose(&actions, ends[1]);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(encoder->log), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, fileno(encoder->log), STDERR_FILENO);
    pid_t process;
    int fault = posix_spawnp(&process, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    encoder->process = fault ? 0 : process;
    return fault;
}

static bool start(Encoder *encoder, Arena *arena, const SDL_Surface *picture, Error *error) {
    int ends[2];
    encoder->log = tmpfile();
    if (!encoder->log || pipe(ends) != 0)
        return FAIL(error, encoder->path, 0, "cannot start ffmpeg: %s", strerror(errno));
    int fault = spawn(encoder, arena, picture, ends);
    close(ends[0]);
    encoder->input = fdopen(ends[1], "w");
    if (fault == ENOENT)
        return FAIL(error, NULL, 0,
                    "a video needs ffmpeg, which is not installed. Install it (on Debian: apt "
                    "install ffmpeg), or export PNG frames");
    return (!fault && encoder->input) || FAIL(error, encoder->path, 0, "cannot start ffmpeg: %s",
                                              strerror(fault ? fault : errno));
}

bool encoder_open(Encoder *encoder, Arena *arena, const char *path, const SDL_Surface *picture,
                  Error *error) {
    const char *ending = strrchr(paths_name(path), '.');
    struct stat status;
    *encoder = (Encoder){.path = path};
    if (!ending || (stat(path, &status) == 0 && !S_ISREG(status.st_mode)))
        return FAIL(error, path, 0, "a video needs a file name such as clip.mp4 or clip.webm");
    encoder->partial =
        paths_beside(arena, path, arena_format(arena, ".unfinished-%d%s", (int)getpid(), ending));
    return paths_make_parents(path, error) && start(encoder, arena, picture, error);
}

// True where ffmpeg ended well.
static bool await(Encoder *encoder) {
    bool flushed = encoder->input && fclose(encoder->input) == 0;
    int status = -1;
    while (encoder->process && waitpid(encoder->process, &status, 0) < 0 && errno == EINTR)
        continue;
    encoder->input = NULL;
    encoder->process = 0;
    return flushed && status == 0;
}

static bool explain(Encoder *encoder, Error *error) {
    char line[256] = "";
    if (fseek(encoder->log, 0, SEEK_SET) == 0 && fgets(line, sizeof line, encoder->log))
        line[strcspn(line, "\n")] = '\0';
    const char *cause = line[0] == '[' && strstr(line, "] ") ? strstr(line, "] ") + 2 : line;
    return FAIL(error, encoder->path, 0, "ffmpeg failed: %s", *cause ? cause : "it stopped early");
}

bool encoder_write(Encoder *encoder, const SDL_Surface *picture, Error *error) {
    if (fwrite(picture->pixels, (size_t)picture->pitch * (size_t)picture->h, 1, encoder->input))
        return true;
    await(encoder);
    return explain(encoder, error);
}

bool encoder_finish(Encoder *encoder, Error *error) {
    if (!await(encoder))
        return explain(encoder, error);
    return rename(encoder->partial, encoder->path) == 0 ||
           FAIL(error, encoder->path, 0, "cannot write the video: %s", strerror(errno));
}

void encoder_close(Encoder *encoder) {
    if (encoder->process)
        kill(encoder->process, SIGKILL);
    await(encoder);
    if (encoder->log)
        fclose(encoder->log);
    if (encoder->partial)
        unlink(encoder->partial);
    *encoder = (Encoder){0};
}
