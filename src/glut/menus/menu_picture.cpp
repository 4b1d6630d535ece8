#include "glut/menus/menu_picture.h"

#include <algorithm>

#include "image/image.h"
#include "text/encoding.h"

namespace chalk::glut {
namespace {

constexpr int kMenuBorder = 1, kMenuMargin = 8, kItemPadding = 1, kArrowSize = 5;
constexpr Rgb kMenuPaper{240, 240, 240}, kMenuInk{20, 20, 20}, kMenuEdge{110, 110, 110};
constexpr Rgb kHighlightPaper{45, 100, 190}, kHighlightInk{255, 255, 255};

int item_height(const Menu& menu) { return menu.font->height + 2 * kItemPadding; }

/// The fonts are Latin-1, and labels are that or UTF-8.
std::string in_latin1(const std::string& label) {
    std::string text;
    for (const char32_t c : code_points(decode_text(label))) text += c < ' ' ? ' ' : c > 0xFF ? '?' : char(c);
    return text;
}

/// Draws with y counting down, and leaves out whatever falls outside.
class MenuPainter {
public:
    MenuPainter(const ImageView& picture, WindowSize size) : picture_(picture), size_(size) {}

    void fill(const Rect& shape, Rgb color) const {
        const Rect area = intersection(shape, Rect::sized(0, 0, size_.width, size_.height));
        for (int y = area.y0; y < area.y1; ++y) {
            uint8_t* row = picture_.bottom_row + (size_.height - 1 - y) * picture_.stride;
            for (int x = area.x0; x < area.x1; ++x)
                std::copy_n(std::data({color.r, color.g, color.b}), 3, row + x * 4);
        }
    }

    void outline(Rgb color) const {
        const auto [width, height] = size_;
        fill({0, 0, width, kMenuBorder}, color);
        fill({0, height - kMenuBorder, width, height}, color);
        fill({0, 0, kMenuBorder, height}, color);
        fill({width - kMenuBorder, 0, width, height}, color);
    }

    void text(const BitmapFont& font, const std::string& latin1, WindowPoint corner, Rgb color) const {
        for (const unsigned char character : latin1) {
            const BitmapGlyph glyph = font.glyph(character);
            for (int y = 0; y < font.height; ++y) {
                for (int x = 0; x < glyph.width; ++x) {
                    if (font.covers(glyph, x, y))
                        fill(Rect::sized(corner.x + x, corner.y + font.height - 1 - y, 1, 1), color);
                }
            }
            corner.x += glyph.width;
            if (corner.x > size_.width) return;
        }
    }

    void arrow_pointing_at(WindowPoint tip, Rgb color) const {
        for (int i = 0; i < kArrowSize; ++i) fill(Rect::sized(tip.x - i, tip.y - i, 1, 2 * i + 1), color);
    }

private:
    ImageView picture_;
    WindowSize size_;
};

}  // namespace

WindowSize full_size_of(const Menu& menu) {
    int widest = 0;
    for (const MenuItem& item : menu.items) {
        widest = std::max(
            widest, menu.font->length(in_latin1(item.label)) + (item.submenu ? kMenuMargin + kArrowSize : 0));
    }
    return {widest + 2 * kMenuMargin, top_of_item(menu, int(menu.items.size())) + kMenuBorder};
}

int top_of_item(const Menu& menu, int item) { return kMenuBorder + item * item_height(menu); }

std::optional<int> item_at(const Menu& menu, int y) {
    const int item = (y - kMenuBorder) / item_height(menu);
    return size_t(item) < menu.items.size() ? std::optional(item) : std::nullopt;
}

void paint_menu(const Menu& menu, std::optional<int> highlighted, int scroll, const ImageView& picture,
                WindowSize size) {
    const MenuPainter painter(picture, size);
    painter.fill(Rect::sized(0, 0, size.width, size.height), kMenuPaper);
    for (int i = item_at(menu, scroll).value_or(0); size_t(i) < menu.items.size(); ++i) {
        const Rect row = Rect::sized(0, top_of_item(menu, i) - scroll, size.width, item_height(menu));
        if (row.y0 >= size.height) break;
        if (i == highlighted) painter.fill(row, kHighlightPaper);
        const Rgb ink = i == highlighted ? kHighlightInk : kMenuInk;
        painter.text(*menu.font, in_latin1(menu.items[i].label), {kMenuMargin, row.y0 + kItemPadding}, ink);
        if (menu.items[i].submenu)
            painter.arrow_pointing_at({row.x1 - kMenuMargin, (row.y0 + row.y1) / 2}, ink);
    }
    painter.outline(kMenuEdge);
}

}  // namespace chalk::glut
