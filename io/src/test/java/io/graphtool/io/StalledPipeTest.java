package io.graphtool.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphtool.core.Execution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The writer of these pipes never goes on, so a call that waited for it would time out. */
@Timeout(20)
class StalledPipeTest {
  private static final int BLOCK_BYTES = 1 << 16;

  /** Fills several blocks, past the bytes from which the format is told. */
  private static final String ROWS = "1 2\n".repeat(BLOCK_BYTES);

  private final CountDownLatch stalled = new CountDownLatch(1);

  private void stream(String text, EdgeSink sink, int threads) throws IOException {
    InputStream stall =
        new InputStream() {
          @Override
          public int read() throws IOException {
            stalled.countDown();
            try {
              new CountDownLatch(1).await();
              return -1;
            } catch (InterruptedException e) {
              throw new InterruptedIOException();
            }
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)), stall);
    ReadOptions options = SmallFile.copyWithBlocks(ReadOptions.defaults(), BLOCK_BYTES);
    GraphFiles.stream(GraphInput.of(pipe, "pipe"), options, sink, Execution.threads(threads));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void aFaultBeforeTheStallIsReported(int threads) {
    for (int round = 0; round < 10; round++) {
      String text = ROWS + "x\n" + ROWS.substring(0, BLOCK_BYTES + 100);
      assertThatThrownBy(() -> stream(text, batch -> {}, threads))
          .hasMessageStartingWith("pipe:" + (BLOCK_BYTES + 1) + ": the row has no target");
      assertThat(Thread.interrupted()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void anInterruptDuringTheStallCancels(int threads) throws InterruptedException {
    Thread caller = Thread.currentThread();
    Thread canceller =
        new Thread(
            () -> {
              try {
                stalled.await();
                caller.interrupt();
              } catch (InterruptedException e) {
                throw new AssertionError(e);
              }
            });
    canceller.start();
    assertThatThrownBy(() -> stream(ROWS, batch -> {}, threads))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    canceller.join();
  }
}
