#include "nav/routes.h"

#include "base/heap.h"

typedef struct {
    bool routed;
    int parent, parent_weight; // in the spanning tree
    int branch; // the last node off the routes on the way to the root; GRAPH_NONE on a route
    int length; // of that way, up to the routes
} Vertex;

typedef struct {
    Arena *arena;
    const Graph *graph;
    Vertex *vertices;
    int *order, tree_size; // the tree's nodes, parents first
    bool *in_tree;
} Tree;

Route route_along(Arena *arena, const Graph *graph, Paths paths, int end) {
    Route route = {0};
    for (int node = end; node != GRAPH_NONE; node = paths.via[node])
        route.count++;
    route.nodes = ARENA_NEW(arena, Node, route.count);
    for (int node = end, i = route.count; node != GRAPH_NONE; node = paths.via[node])
        route.nodes[--i] = graph->nodes[node];
    return route;
}

void route_reverse_from(Route *route, int first) {
    for (int last = route->count - 1; first < last; first++, last--) {
        Node swapped = route->nodes[first];
        route->nodes[first] = route->nodes[last];
        route->nodes[last] = swapped;
    }
}

Routes routes_main(Arena *arena, const Graph *graph, const int *ends, int end_count) {
    Routes found = {.routes = arena_grow(arena, NULL, 0, sizeof(Route))}; // never NULL
    Paths two_way = graph_paths(arena, graph, ends[0], GRAPH_TWO_WAY);
    for (int i = 1; i < end_count; i++) {
        Paths paths =
            two_way.weight[ends[i]] != GRAPH_NONE ? two_way : graph_paths(arena, graph, ends[0], 0);
        if (paths.weight[ends[i]] != GRAPH_NONE)
            ARENA_PUSH(arena, found.routes, found.count, route_along(arena, graph, paths, ends[i]));
    }
    found.main_count = found.count;
    return found;
}

static void join_tree(Tree *tree, Heap *open, int node) {
    const Graph *graph = tree->graph;
    tree->in_tree[node] = true;
    tree->order[tree->tree_size++] = node;
    for (int i = graph->first_out[node]; i < graph->first_out[node + 1]; i++)
        if (graph->edges[i].two_way && !tree->in_tree[graph->edges[i].to])
            heap_push(open, graph->edges[i].weight, i);
}

// Prim's algorithm, from all the routed nodes at once.
static void span(Tree *tree) {
    Heap open = {.arena = tree->arena};
    for (int node = 0; node < tree->graph->node_count; node++)
        if (tree->vertices[node].routed)
            join_tree(tree, &open, node);
    for (int weight, number; heap_pop(&open, &weight, &number);) {
        const Edge *edge = &tree->graph->edges[number];
        if (tree->in_tree[edge->to])
            continue;
        tree->vertices[edge->to].parent = edge->from;
        tree->vertices[edge->to].parent_weight = weight;
        join_tree(tree, &open, edge->to);
    }
}

static void measure_branches(Tree *tree) {
    for (int i = 0; i < tree->tree_size; i++) {
        Vertex *vertex = &tree->vertices[tree->order[i]];
        const Vertex *parent = &tree->vertices[vertex->parent];
        vertex->branch = vertex->routed   ? GRAPH_NONE
                         : parent->routed ? tree->order[i]
                                          : parent->branch;
        vertex->length = vertex->routed ? 0 : parent->length + vertex->parent_weight;
    }
}

// An edge within one branch closes a cycle that misses the routes. One from a branch to the node
// it grows from only turns back.
static const Edge *longest_back_edge(const Tree *tree) {
    const Edge *best = NULL;
    int longest = 0;
    for (int i = 0; i < tree->graph->edge_count; i++) {
        const Edge *edge = &tree->graph->edges[i];
        const Vertex *a = &tree->vertices[edge->from], *b = &tree->vertices[edge->to];
        if (!edge->two_way || !tree->in_tree[edge->from] || a->routed || a->branch == b->branch ||
            tree->vertices[a->branch].parent == edge->to)
            continue;
        if (a->length + b->length + edge->weight > longest) {
            longest = a->length + b->length + edge->weight;
            best = edge;
        }
    }
    return best;
}

// Adds the nodes from `node` up to the routes, and puts them on the routes.
static void climb(Tree *tree, Route *route, int node) {
    for (;; node = tree->vertices[node].parent) {
        ARENA_PUSH(tree->arena, route->nodes, route->count, tree->graph->nodes[node]);
        if (tree->vertices[node].routed)
            return;
        tree->vertices[node].routed = true;
    }
}

static Route route_through(Tree *tree, const Edge *edge) {
    Route route = {0};
    climb(tree, &route, edge->from);
    route_reverse_from(&route, 0);
    climb(tree, &route, edge->to);
    return route;
}

Routes routes_find(Arena *arena, const Graph *graph, const int *ends, int end_count) {
    Routes found = routes_main(arena, graph, ends, end_count);
    Tree tree = {.arena = arena,
                 .graph = graph,
                 .vertices = ARENA_NEW(arena, Vertex, graph->node_count),
                 .order = ARENA_NEW(arena, int, graph->node_count),
                 .in_tree = ARENA_NEW(arena, bool, graph->node_count)};
    for (int route = 0; route < found.count; route++)
        for (int i = 0; i < found.routes[route].count; i++)
            tree.vertices[graph_find(graph, found.routes[route].nodes[i])].routed = true;
    span(&tree);
    for (;;) {
        measure_branches(&tree);
        const Edge *edge = longest_back_edge(&tree);
        if (!edge)
            return found;
        ARENA_PUSH(arena, found.routes, found.count, route_through(&tree, edge));
    }
}
