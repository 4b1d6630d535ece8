// Display lists (OpenGL 1.5, section 5.4).
#pragma once

#include <functional>
#include <variant>
#include <vector>

#include "context/call.h"
#include "pipeline/vertex_queue.h"

namespace chalk {

class Context;

inline constexpr int kMaxListNesting = 64;

/// Recorded commands. Where it can, it turns vertices into batches that go straight to the pipeline.
class DisplayList {
public:
    /// A command with its arguments bound.
    using Command = std::function<void(Context&)>;

    /// It uses `workspace` to make its batches, until finish().
    explicit DisplayList(VertexQueue* workspace) : workspace_(workspace) {}

    void add_command(Command command);
    void add_begin(GLenum mode);
    void add_end();
    /// A position is a vertex.
    void add_attribute(int which, const Vec4f& value) { add_immediate({which, value}); }

    bool is_inside_begin() const { return is_inside_begin_; }

    /// Follows the last addition. Throws std::bad_alloc if any of them did not fit in memory.
    void finish();

    void execute(Context& context) const;

private:
    struct Immediate {
        static constexpr int kBegin = -1, kEnd = -2;
        int what;  ///< one of those, or an attribute
        Vec4f value;
    };
    using Immediates = std::vector<Immediate>;

    struct StoredBatch {
        uint32_t vertex_count;
        AttributeSet streamed;
        std::vector<Vec4f> streams;  ///< one after the other
        std::vector<Run> runs;
    };

    /// Once memory has run out, the rest is ignored: failing again at each vertex would take minutes.
    template <typename Addition>
    void add(Addition addition) try {
        if (!is_out_of_memory_) addition();
    } catch (const std::bad_alloc&) {
        give_up();
    }
    void give_up();

    void add_immediate(const Immediate& immediate) {
        add([&] { pending_.push_back(immediate); });
    }
    void compile_pending();
    void compile_primitives(std::span<const Immediate> primitives, AttributeSet known);
    void keep(std::span<const Immediate> immediates);
    static void replay(const Immediates& immediates, Context& context);
    static void replay(const StoredBatch& stored, Context& context);
    static void replay(const Command& command, Context& context) { command(context); }

    std::vector<std::variant<Command, Immediates, StoredBatch>> steps_;
    Immediates pending_;
    VertexQueue* workspace_;
    bool is_inside_begin_ = false;
    bool is_out_of_memory_ = false;
};

}  // namespace chalk
