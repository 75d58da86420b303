#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

/// Figures are measured in units of one screen pixel at 100%, with y downwards.
namespace lambent {

struct Point {
    double x = 0;
    double y = 0;

    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
    bool operator==(const Point&) const = default;
    double length() const { return std::sqrt(x * x + y * y); }
};

inline Point mix(Point a, Point b, double share) {
    return a + (b - a) * share;
}

/// The point at `distance` from `a` on the way to `b`.
inline Point towards(Point a, Point b, double distance) {
    const double length = (b - a).length();
    return length == 0 ? a : mix(a, b, distance / length);
}

/// A rectangle. A default Box is empty, and uniting it with another gives that other.
struct Box {
    static constexpr double far = std::numeric_limits<double>::infinity();
    double left = far;
    double top = far;
    double right = -far;
    double bottom = -far;

    static Box around(Point centre, double width, double height) {
        return {centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2};
    }
    bool empty() const { return right < left; }
    double width() const { return empty() ? 0 : right - left; }
    double height() const { return empty() ? 0 : bottom - top; }
    Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    Point north() const { return {centre().x, top}; }
    Point south() const { return {centre().x, bottom}; }

    Box grown(double x, double y) const { return {left - x, top - y, right + x, bottom + y}; }
    Box moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }
    Box united(const Box& b) const {
        return {std::min(left, b.left), std::min(top, b.top), std::max(right, b.right), std::max(bottom, b.bottom)};
    }
    bool contains(Point p) const { return left <= p.x && p.x <= right && top <= p.y && p.y <= bottom; }
    bool meets(const Box& b) const { return left < b.right && b.left < right && top < b.bottom && b.top < bottom; }
    bool operator==(const Box&) const = default;
};

} // namespace lambent
