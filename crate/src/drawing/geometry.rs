//! Points, rectangles and Bézier curves.

use std::ops::{Add, Mul, Sub};
use std::sync::LazyLock;

use serde::Serialize;

use crate::automaton::Point;

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at so many degrees anticlockwise from the right, as seen on the screen.
    pub fn direction(degrees: i32) -> Self {
        static TABLE: LazyLock<[Point; 360]> = LazyLock::new(|| {
            std::array::from_fn(|degrees| {
                let (sin, cos) = libm::sincos((degrees as f64).to_radians());
                Point::new(cos, -sin)
            })
        });
        TABLE[degrees.rem_euclid(360) as usize]
    }

    /// The inverse of `direction`, from −180 to 180.
    pub fn degrees(self) -> f64 {
        libm::atan2(-self.y, self.x).to_degrees()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// A quarter turn anticlockwise.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// Turned by the angle of the unit vector `by`.
    pub fn turned(self, by: Self) -> Self {
        Self::new(self.x * by.x - self.y * by.y, self.x * by.y + self.y * by.x)
    }

    pub fn squared(self) -> f64 {
        self.dot(self)
    }

    pub fn length(self) -> f64 {
        self.squared().sqrt()
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).length()
    }

    /// The zero vector points to the right.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-9 { self * (1.0 / length) } else { Self::new(1.0, 0.0) }
    }

    pub fn towards(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }

    /// To a tenth of a pixel, which keeps files short.
    pub fn rounded(self) -> Self {
        let round = |value: f64| (value * 10.0).round() / 10.0 + 0.0;
        Self::new(round(self.x), round(self.y))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around(center: Point, half: Point) -> Self {
        Self { left: center.x - half.x, top: center.y - half.y, right: center.x + half.x, bottom: center.y + half.y }
    }

    pub fn of(points: impl IntoIterator<Item = Point>) -> Self {
        points.into_iter().map(|point| Self::around(point, Point::default())).reduce(Self::union).unwrap_or_default()
    }

    pub fn union(self, other: Self) -> Self {
        // Plain comparisons, since `f64::min` is a call in WebAssembly and this is on the search's hot path.
        let (least, most) = (|a, b| if a < b { a } else { b }, |a, b| if a > b { a } else { b });
        Self {
            left: least(self.left, other.left),
            top: least(self.top, other.top),
            right: most(self.right, other.right),
            bottom: most(self.bottom, other.bottom),
        }
    }

    pub fn grown(self, by: f64) -> Self {
        Self { left: self.left - by, top: self.top - by, right: self.right + by, bottom: self.bottom + by }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn center(self) -> Point {
        Point::new((self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0)
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (self.left < other.right) & (other.left < self.right) & (self.top < other.bottom) & (other.top < self.bottom)
    }

    /// Zero for a point inside.
    pub fn distance(self, point: Point) -> f64 {
        point.distance(Point::new(point.x.clamp(self.left, self.right), point.y.clamp(self.top, self.bottom)))
    }
}

/// A cubic Bézier curve. Every edge is one, so the page can morph any edge into any other.
pub type Curve = [Point; 4];

pub fn point_on([a, b, c, d]: Curve, t: f64) -> Point {
    let u = 1.0 - t;
    a * (u * u * u) + b * (3.0 * u * u * t) + c * (3.0 * u * t * t) + d * (t * t * t)
}

pub fn tangent_on([a, b, c, d]: Curve, t: f64) -> Point {
    let u = 1.0 - t;
    ((b - a) * (u * u) + (c - b) * (2.0 * u * t) + (d - c) * (t * t)).unit()
}

/// Points along a curve, about `gap` apart.
pub fn sample(curve: Curve, gap: f64) -> impl Iterator<Item = Point> {
    let length: f64 = curve.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
    let count = ((length / gap) as usize).clamp(2, 400);
    (0..=count).map(move |index| point_on(curve, index as f64 / count as f64))
}

/// The curve up to `t`.
pub fn head_of([a, b, c, d]: Curve, t: f64) -> Curve {
    let (ab, bc) = (a.towards(b, t), b.towards(c, t));
    [a, ab, ab.towards(bc, t), point_on([a, b, c, d], t)]
}

/// Where `is_past` turns true between `before` and `past`, by bisection.
pub fn threshold(mut before: f64, mut past: f64, is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..20 {
        let middle = (before + past) / 2.0;
        *(if is_past(middle) { &mut past } else { &mut before }) = middle;
    }
    past
}
