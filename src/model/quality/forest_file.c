// A forest as text: its cost, its features by name, then each tree with a line a node.
#include "model/quality/forest.h"

#include "base/buffer.h"
#include "base/paths.h"
#include "base/text.h"
#include "gen/room.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 64, MAX_TREES = 10000, MAX_LINES = 2000000 };

static void print_node(Buffer *out, const TreeNode *node) {
    buffer_format(out, "%d", node->value);
    for (const SplitTerm *term = node->terms; term < node->terms + node->term_count; term++) {
        buffer_format(out, " %d*%d", term->weight, term->feature);
        if (term->category >= 0)
            buffer_format(out, "=%d", term->category);
    }
    buffer_format(out, "\n");
}

bool forest_save(const Forest *forest, const char *path, Error *error) {
    Arena arena = {0};
    Buffer out = {.arena = &arena};
    buffer_format(&out, "foothold-forest %d\ncost %d\n[features]\n", FOREST_FORMAT_VERSION,
                  forest->cost);
    for (int i = 0; i < QUALITY_FEATURE_COUNT; i++)
        buffer_format(&out, "%s %d\n", QUALITY_FEATURE_NAMES[i], forest->importance[i]);
    for (int node = 0, tree = 0; node < forest->node_count; node++) {
        if (tree < forest->tree_count && forest->roots[tree] == node) {
            buffer_format(&out, "[tree]\n");
            tree++;
        }
        print_node(&out, &forest->nodes[node]);
    }
    buffer_format(&out, "[end]\n");
    bool saved = paths_write(path, out.bytes, out.size, error);
    arena_free(&arena);
    return saved;
}

typedef struct {
    Arena *arena;
    Text text;
    Forest *forest;
    int features[QUALITY_FEATURE_COUNT]; // ours, by the file's numbers
    int feature_count;
    Error *error;
} Reader;

static bool refuse(const Reader *reader, const char *cause) {
    return FAIL(reader->error, reader->text.name, reader->text.line, "%s", cause);
}

static bool take_number(char **rest, int low, int high, int *value) {
    char *begin = *rest;
    long number = strtol(begin, rest, 10);
    *value = (int)number;
    return *rest != begin && number >= low && number <= high;
}

static bool take_symbol(char **rest, char symbol) {
    bool found = **rest == symbol;
    *rest += found;
    return found;
}

static bool read_cost(Reader *reader) {
    static const char KEY[] = "cost ";
    char *line = text_line(&reader->text);
    char *rest = line && strncasecmp(line, KEY, strlen(KEY)) == 0 ? line + strlen(KEY) : NULL;
    return (rest && take_number(&rest, 1, FOREST_MAX_COST, &reader->forest->cost) && !*rest) ||
           refuse(reader, "expected 'cost N', in tenths from 1 to 100");
}

static bool read_feature(Reader *reader, char *line) {
    char *rest = line + strcspn(line, " \t");
    if (*rest)
        *rest++ = '\0';
    int feature = text_choose(line, "feature", QUALITY_FEATURE_NAMES, QUALITY_FEATURE_COUNT,
                              reader->text.name, reader->text.line, reader->error);
    if (feature < 0)
        return false;
    for (int i = 0; i < reader->feature_count; i++)
        if (reader->features[i] == feature)
            return refuse(reader, "a feature is named twice");
    reader->features[reader->feature_count++] = feature;
    return (take_number(&rest, 0, FOREST_ALL_IMPORTANCE, &reader->forest->importance[feature]) &&
            !*rest) ||
           refuse(reader, "a feature's name must be followed by its importance, 0 to 1000");
}

static bool read_node(Reader *reader, char *line, TreeNode *node) {
    if (!take_number(&line, INT32_MIN, INT32_MAX, &node->value))
        return refuse(reader, "expected a node: the tree is not complete");
    for (int weight, number; *line; node->term_count++) {
        int category = -1;
        if (node->term_count == FOREST_MAX_TERMS ||
            !take_number(&line, -FOREST_MAX_WEIGHT, FOREST_MAX_WEIGHT, &weight) ||
            !take_symbol(&line, '*') ||
            !take_number(&line, 0, reader->feature_count - 1, &number) ||
            (take_symbol(&line, '=') && !take_number(&line, 0, INT16_MAX, &category)))
            return refuse(reader, "a split has up to 5 terms, each WEIGHT*FEATURE or "
                                  "WEIGHT*FEATURE=VALUE, of the features listed");
        node->terms[node->term_count] =
            (SplitTerm){(int16_t)reader->features[number], (int16_t)weight, (int16_t)category};
    }
    return node->term_count > 0 || (node->value >= 0 && node->value <= JUDGE_BEST) ||
           refuse(reader, "a leaf's vote must be 0 to 1000");
}

static bool read_subtree(Reader *reader, int depth) {
    Forest *forest = reader->forest;
    TreeNode node = {0};
    char *line = text_line(&reader->text);
    if (!line || depth > MAX_DEPTH)
        return refuse(reader, line ? "the tree is too deep" : "the file ends inside a tree");
    if (!read_node(reader, line, &node))
        return false;
    int number = forest->node_count;
    forest->nodes[forest->node_count++] = node;
    if (node.term_count == 0)
        return true;
    if (!read_subtree(reader, depth + 1))
        return false;
    forest->nodes[number].second_child = forest->node_count;
    return read_subtree(reader, depth + 1);
}

static bool read_sections(Reader *reader) {
    Forest *forest = reader->forest;
    bool in_features = false;
    int lines;
    if (!text_count_lines(&reader->text, MAX_LINES, &lines, reader->error))
        return false;
    forest->nodes = ARENA_NEW(reader->arena, TreeNode, lines + 1);
    for (char *line; (line = text_line(&reader->text));) {
        const char *section = text_section(line);
        if (!section && in_features) {
            if (!read_feature(reader, line))
                return false;
        } else if (section && text_same(section, "features")) {
            in_features = true;
        } else if (section && text_same(section, "tree") && forest->tree_count < MAX_TREES) {
            in_features = false;
            ARENA_PUSH(reader->arena, forest->roots, forest->tree_count, forest->node_count);
            if (!read_subtree(reader, 0))
                return false;
        } else if (section && text_same(section, "end")) {
            return forest->tree_count > 0 || refuse(reader, "the forest has no tree");
        } else {
            return refuse(reader, "expected [features], then up to 10000 of [tree], then [end]");
        }
    }
    return refuse(reader, "the file ends before its [end]");
}

bool forest_load(Arena *arena, const char *path, Forest *forest, Error *error) {
    Arena scratch = {0};
    Reader reader = {arena, .forest = forest, .error = error};
    *forest = (Forest){0};
    bool loaded =
        text_load(&scratch, path, &reader.text, error) &&
        text_expect_format(&reader.text, "foothold-forest", FOREST_FORMAT_VERSION, error) &&
        read_cost(&reader) && read_sections(&reader);
    arena_free(&scratch);
    return loaded;
}
