// Mono WAV files. Effects are 16-bit PCM. Music is Microsoft ADPCM, a quarter of the size, which
// SDL reads with no further library.
#pragma once

#include "base/buffer.h"
#include "sounds/synth.h"

enum { WAV_BLOCK_SAMPLES = 500 }; // a compressed wave is a whole number of blocks long

// The samples are within full scale.
Buffer wav_plain(Arena *arena, const Wave *wave);
Buffer wav_compressed(Arena *arena, const Wave *wave);
