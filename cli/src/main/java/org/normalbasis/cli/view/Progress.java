package org.normalbasis.cli.view;

import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.normalbasis.cli.io.Streams;

/** A search's bar, with its rate and time left. It redraws on a terminal, and logs elsewhere. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 79;

  private final Streams streams;
  private final long started = System.nanoTime();
  private final Duration interval;
  private @Nullable ProgressBar bar;

  public Progress(Streams streams) {
    this(streams, streams.errIsTerminal() ? Duration.ofMillis(500) : Duration.ofSeconds(30));
  }

  Progress(Streams streams, Duration interval) {
    this.streams = streams;
    this.interval = interval;
  }

  /** Shows that these bases are this share of the work. A short search never gets a bar. */
  public void show(long bases, double share) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
    long total = Math.max(bases, (long) ((double) bases / share));
    if (bar == null && elapsed.compareTo(interval) >= 0) {
      boolean large = total >= 10_000_000;
      bar =
          new ProgressBarBuilder()
              .setTaskName("bases")
              .setInitialMax(total)
              .setUnit(large ? "M" : "", large ? 1_000_000 : 1)
              .showSpeed()
              .setEtaFunction(
                  state ->
                      timeLeft(
                          state.getElapsedAfterStart(),
                          state.getCurrent() - state.getStart(),
                          state.getMax() - state.getCurrent()))
              .startsFrom(bases, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(Math.max(1, (int) interval.toMillis()))
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.maxHint(total).stepTo(bases);
    }
  }

  /**
   * The bar's own estimate rounds to whole nanoseconds for each basis, and a basis may take less.
   */
  static Optional<Duration> timeLeft(Duration elapsed, long done, long left) {
    return done == 0
        ? Optional.empty()
        : Optional.of(Duration.ofMillis((long) ((double) elapsed.toMillis() * left / done)));
  }

  private void draw(String line) {
    streams.err().print(streams.errIsTerminal() ? "\r" + line : line + "\n");
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      streams.err().print(streams.errIsTerminal() ? "\n" : "");
    }
  }
}
