// Numbers from a fuzzer's bytes.
#pragma once

#include <fuzzer/FuzzedDataProvider.h>

#include <bit>
#include <cstdint>

namespace chalk::fuzz {

/// Mostly eighths from -1 to 2, so that points coincide and line up; sometimes a hair off one, or any bits.
inline float awkward_number(FuzzedDataProvider& input) {
    const int choice = input.ConsumeIntegral<uint8_t>();
    if (choice == 255) return std::bit_cast<float>(input.ConsumeIntegral<uint32_t>());
    const float eighths = (choice % 25 - 8) / 8.0F;
    return choice < 225 ? eighths : eighths + input.ConsumeIntegral<int8_t>() * 0x1p-23F;
}

}  // namespace chalk::fuzz
