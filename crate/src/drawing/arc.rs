//! Edges as circular arcs from centre to centre. Arcs look hand-drawn, and their crossings have a closed form.

use super::geometry::Rect;
use crate::automaton::Point;

#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    pub from: Point,
    pub to: Point,
    pub middle: Point,
    /// The direction in which it leaves each end.
    pub ports: [Point; 2],
    pub length: f64,
    pub bounds: Rect,
    center: Point,
    /// Zero for a straight line.
    radius: f64,
    /// Points from the chord to the arc. Zero for a whole circle.
    bulge: Point,
}

impl Arc {
    /// The arc that leaves `from` so many degrees to the left of the straight line.
    pub fn new(from: Point, to: Point, bend: i32) -> Self {
        let (length, midpoint) = (from.distance(to), from.towards(to, 0.5));
        let along = (to - from).unit();
        let bounds = Rect::around(from, Point::default()).union(Rect::around(to, Point::default()));
        let line = Self { from, to, middle: midpoint, ports: [along, along * -1.0], length, bounds, ..Self::default() };
        if bend == 0 || length < 1e-6 {
            return line;
        }
        let turn = Point::direction(bend);
        let bulge = along.left() * f64::from(bend.signum());
        let radius = length / 2.0 / turn.y.abs();
        let center = midpoint - bulge * (radius * turn.x);
        let ports = [along.turned(turn), along.turned(Point::new(-turn.x, turn.y))];
        let length = 2.0 * radius * f64::from(bend.abs()).to_radians();
        let mut arc = Self { middle: center + bulge * radius, ports, length, center, radius, bulge, ..line };
        for offset in
            [Point::new(radius, 0.0), Point::new(-radius, 0.0), Point::new(0.0, radius), Point::new(0.0, -radius)]
        {
            if arc.spans(center + offset) {
                arc.bounds = arc.bounds.union(Rect::around(center + offset, Point::default()));
            }
        }
        arc
    }

    /// The room that a loop on the state at `anchor` takes.
    pub fn ring(anchor: Point, center: Point, radius: f64, ports: [Point; 2]) -> Self {
        let bounds = Rect::around(center, Point::new(radius, radius));
        let middle = center + (center - anchor).unit() * radius;
        Self { from: anchor, to: anchor, middle, ports, bounds, center, radius, ..Self::default() }
    }

    pub fn is_straight(&self) -> bool {
        self.radius == 0.0
    }

    /// Whether a point of the arc's circle is on the arc.
    fn spans(&self, point: Point) -> bool {
        (point - self.from).dot(self.bulge) >= 0.0
    }

    pub fn distance(&self, point: Point) -> f64 {
        if self.is_straight() {
            let along = (point - self.from).dot(self.ports[0]).clamp(0.0, self.length);
            return point.distance(self.from + self.ports[0] * along);
        }
        let offset = point - self.center;
        let from_center = offset.length();
        if self.spans(self.center + offset * (self.radius / from_center)) {
            (from_center - self.radius).abs()
        } else {
            (point - self.from).squared().min((point - self.to).squared()).sqrt()
        }
    }

    /// Whether the two cross farther than `margin` from this one's ends, where states would hide it.
    pub fn crosses(&self, other: &Self, margin: f64) -> bool {
        let is_clear = |point: Point| {
            (point - self.from).squared() > margin * margin && (point - self.to).squared() > margin * margin
        };
        match (self.is_straight(), other.is_straight()) {
            (true, true) => {
                let side = |line: &Self, point: Point| (point - line.from).dot(line.ports[0].left());
                side(self, other.from) * side(self, other.to) < -1e-3
                    && side(other, self.from) * side(other, self.to) < -1e-3
            }
            (true, false) => self.meets_arc(other, is_clear),
            (false, true) => other.meets_arc(self, is_clear),
            (false, false) => {
                let between = other.center - self.center;
                let squared = between.squared();
                let along = (self.radius * self.radius - other.radius * other.radius + squared) / (2.0 * squared);
                let across = self.radius * self.radius / squared - along * along;
                across > 0.0 && {
                    let (foot, offset) = (self.center + between * along, between.left() * across.sqrt());
                    [foot + offset, foot - offset]
                        .into_iter()
                        .any(|at| self.spans(at) && other.spans(at) && is_clear(at))
                }
            }
        }
    }

    fn meets_arc(&self, arc: &Self, is_clear: impl Fn(Point) -> bool) -> bool {
        let offset = arc.center - self.from;
        let foot = offset.dot(self.ports[0]);
        let half_chord = arc.radius * arc.radius - (offset.squared() - foot * foot);
        half_chord > 0.0
            && [foot - half_chord.sqrt(), foot + half_chord.sqrt()].into_iter().any(|along| {
                let at = self.from + self.ports[0] * along;
                along > 0.0 && along < self.length && arc.spans(at) && is_clear(at)
            })
    }

    /// The point and the direction of travel, a fraction of the way along.
    pub fn at(&self, fraction: f64) -> (Point, Point) {
        if self.is_straight() {
            return (self.from.towards(self.to, fraction), self.ports[0]);
        }
        let clockwise = self.bulge.dot((self.to - self.from).left()).signum();
        let (sin, cos) = libm::sincos(clockwise * fraction * self.length / self.radius);
        let turn = Point::new(cos, sin);
        (self.center + (self.from - self.center).turned(turn), self.ports[0].turned(turn))
    }

    /// The Bézier curve that follows the arc between two fractions of its length.
    pub fn curve(&self, start: f64, end: f64) -> super::geometry::Curve {
        let ((a, leaving), (d, arriving)) = (self.at(start), self.at(end));
        let length = (end - start) * self.length;
        let handle = if self.is_straight() {
            length / 3.0
        } else {
            4.0 / 3.0 * self.radius * libm::tan(length / self.radius / 4.0)
        };
        [a, a + leaving * handle, d - arriving * handle, d]
    }
}
