package org.normalbasis.cli.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.normalbasis.cli.io.Streams;

class ProgressTest {
  private static String drawn(Duration interval) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err);
    try (Progress progress = new Progress(streams, interval)) {
      progress.show(10_000_000, 0.25);
      progress.show(20_000_000, 0.5);
    }
    return err.toString(UTF_8);
  }

  @Test
  void theBarShowsTheShareAndTheRate() {
    assertThat(drawn(Duration.ZERO)).contains("50%", "20/40M", "M/s");
  }

  @Test
  void theTimeLeftHoldsAtUnderANanosecondForEachBasis() {
    assertThat(Progress.timeLeft(Duration.ofSeconds(30), 100_000_000_000L, 2_000_000_000_000L))
        .contains(Duration.ofMinutes(10));
    assertThat(Progress.timeLeft(Duration.ofSeconds(30), 0, 1)).isEmpty();
  }

  @Test
  void aShortSearchHasNoBar() {
    assertThat(drawn(Duration.ofDays(1))).isEmpty();
  }
}
