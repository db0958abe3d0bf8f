//! A line on standard error that says what long work is doing. It shows only on a terminal, and never for quick work.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

const QUICK: Duration = Duration::from_millis(400);

pub struct Progress(ProgressBar);

impl Progress {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{spinner} {msg} ({elapsed})").expect("the template is well formed");
        let (bar, target) = (ProgressBar::hidden().with_style(style), ProgressDrawTarget::stderr());
        if !target.is_hidden() {
            let (told, later) = (bar.clone(), bar.downgrade());
            nerode::internal::listen(move |news| told.set_message(news));
            std::thread::spawn(move || {
                std::thread::sleep(QUICK);
                if let Some(bar) = later.upgrade().filter(|bar| !bar.is_finished()) {
                    bar.set_draw_target(target);
                    bar.enable_steady_tick(Duration::from_millis(100));
                }
            });
        }
        Self(bar)
    }

    pub fn show(&self, doing: impl Into<std::borrow::Cow<'static, str>>) {
        self.0.set_message(doing);
    }

    pub fn finish(&self) {
        self.0.finish_and_clear();
    }

    /// Takes the line away while something else is printed.
    pub fn aside(&self, print: impl FnOnce()) {
        self.0.suspend(print);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.finish();
    }
}
