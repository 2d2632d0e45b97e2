// From key events to the keys of each tick, and rebinding.
#include "game/input/input.h"
#include "base/rng.h"
#include "game/views/signs.h"
#include "support/check.h"

static void send(Input *input, SDL_Scancode key, bool down) {
    SDL_Event event = {
        .key = {.type = down ? SDL_KEYDOWN : SDL_KEYUP, .state = down, .keysym.scancode = key}};
    input_event(input, &event, &(Press){0});
}

static void expect(Input *input, const Keys *keys, int ticks) {
    for (int tick = 0; tick < ticks; tick++)
        assert_int_equal(input_tick(input), keys[tick]);
}

TEST(changes_between_two_ticks_all_arrive) {
    Input input;
    input_open(&input, &BINDINGS_DEFAULT);
    send(&input, SDL_SCANCODE_SPACE, true);
    send(&input, SDL_SCANCODE_SPACE, false);
    expect(&input, (Keys[]){KEY_JUMP, 0, 0}, 3);
    send(&input, SDL_SCANCODE_W, true);
    expect(&input, (Keys[]){KEY_JUMP, KEY_JUMP}, 2);
    send(&input, SDL_SCANCODE_W, false);
    send(&input, SDL_SCANCODE_UP, true);
    expect(&input, (Keys[]){0, KEY_JUMP, KEY_JUMP}, 3);
}

TEST(a_burst_of_taps_ends_as_the_key_is) {
    Input input;
    input_open(&input, &BINDINGS_DEFAULT);
    for (int changes = 1; changes < 30; changes++) {
        for (int i = 0; i < changes; i++)
            send(&input, SDL_SCANCODE_A, i % 2 == 0);
        for (int tick = 0; tick < 4; tick++)
            input_tick(&input);
        assert_int_equal(input_tick(&input), changes % 2 ? KEY_LEFT : 0);
        input_release(&input);
    }
}

TEST(two_keys_of_an_action_hold_it_together) {
    Input input;
    input_open(&input, &BINDINGS_DEFAULT);
    send(&input, SDL_SCANCODE_D, true);
    send(&input, SDL_SCANCODE_RIGHT, true);
    send(&input, SDL_SCANCODE_D, false);
    expect(&input, (Keys[]){KEY_RIGHT, KEY_RIGHT}, 2);
}

TEST(the_key_that_leaves_a_menu_does_not_jump) {
    Input input;
    input_open(&input, &BINDINGS_DEFAULT);
    send(&input, SDL_SCANCODE_RIGHT, true);
    send(&input, SDL_SCANCODE_SPACE, true);
    input_settle(&input);
    expect(&input, (Keys[]){KEY_RIGHT, KEY_RIGHT}, 2);
    send(&input, SDL_SCANCODE_SPACE, false);
    send(&input, SDL_SCANCODE_SPACE, true);
    expect(&input, (Keys[]){KEY_RIGHT | KEY_JUMP}, 1);
}

TEST(rebinding_leaves_no_action_empty_and_no_key_doubled) {
    Bindings bindings = BINDINGS_DEFAULT;
    Rng rng = rng_stream(1, "rebinding", 0);
    for (int round = 0; round < 2000; round++) {
        Action chosen = (Action)rng_below(&rng, ACTIONS);
        int key = rng_between(&rng, SDL_SCANCODE_A, SDL_SCANCODE_Z);
        bindings_assign(&bindings, DEVICE_KEYBOARD, chosen, key);
        assert_int_equal(bindings.of[DEVICE_KEYBOARD][chosen].controls[0], key);
        for (Action action = 0; action < ACTIONS; action++) {
            const Binding *binding = &bindings.of[DEVICE_KEYBOARD][action];
            assert_in_range(binding->count, 1, BINDING_MAX_CONTROLS);
            for (int i = 0; i < binding->count; i++)
                assert_int_equal(bindings_action(&bindings, DEVICE_KEYBOARD, binding->controls[i]),
                                 action);
        }
    }
}

TEST(signs_name_the_bound_controls) {
    Bindings bindings = BINDINGS_DEFAULT;
    bindings_assign(&bindings, DEVICE_KEYBOARD, ACTION_JUMP, SDL_SCANCODE_Z);
    int count;
    const char *sign = "{jump}, {jumps}  100%s { ";
    SignPiece *pieces = signs_split(&t->arena, sign, &bindings, DEVICE_KEYBOARD, &count);
    const char *shown = "";
    for (int i = 0; i < count; i++)
        shown = arena_format(&t->arena, pieces[i].key ? "%s%s[%s]" : "%s%s%s", shown,
                             pieces[i].spaced ? " " : "", pieces[i].text);
    assert_string_equal(shown, "[Z]/[Up], {jumps} 100%s {");
    pieces = signs_split(&t->arena, "{Left}", &bindings, DEVICE_GAMEPAD, &count);
    assert_string_equal(pieces[0].text, "D-pad left");
}

RUN_CASES(CASE(changes_between_two_ticks_all_arrive), CASE(a_burst_of_taps_ends_as_the_key_is),
          CASE(two_keys_of_an_action_hold_it_together),
          CASE(the_key_that_leaves_a_menu_does_not_jump),
          CASE(rebinding_leaves_no_action_empty_and_no_key_doubled),
          CASE(signs_name_the_bound_controls))
