#include "game/audio/fader.h"

#include "base/maths.h"

#include <math.h>

void fader_aim(Fader *fader, Ears ears, int hold_frames) {
    fader->targets[0] = ears.left;
    fader->targets[1] = ears.right;
    fader->hold_frames = hold_frames;
}

void fader_apply(Fader *fader, int16_t *samples, int frames) {
    int hold = fader->hold_frames;
    bool held = hold != 0;
    if (hold > 0) // where a new aim has just come, it stands
        atomic_compare_exchange_strong(&fader->hold_frames, &hold, int_max(hold - frames, 0));
    double step = 1.0 / fader->sweep_frames;
    for (int ear = 0; ear < 2; ear++) {
        double target = held ? fader->targets[ear] : 0, gain = fader->gains[ear];
        for (int i = ear; i < 2 * frames; i += 2) {
            gain = fabs(target - gain) <= step ? target : gain + copysign(step, target - gain);
            samples[i] = (int16_t)(samples[i] * gain);
        }
        fader->gains[ear] = gain;
    }
}
