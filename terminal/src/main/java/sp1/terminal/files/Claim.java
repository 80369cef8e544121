package sp1.terminal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The right to be a file's only writer. It rests on the system's advisory lock, which ends with the
 * process, so a program that was killed holds nobody up. Where a file cannot be locked at all, the
 * claim is granted.
 *
 * <p>POSIX drops a process's lock as soon as that process closes the file anywhere, and a lock does
 * not pass to a file that takes over the name. So whatever reads or replaces a file that may be
 * claimed calls {@link #renew} afterwards.
 */
public final class Claim implements AutoCloseable {
  /** The locked byte lies beyond any text, since on Windows a lock keeps readers out too. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private static final Map<Path, Claim> HELD = new HashMap<>();

  private final String name;
  private final Path path;
  private @Nullable FileChannel channel;

  private Claim(String name) {
    this.name = name;
    path = realPath(name);
  }

  /** Claims a file that exists. It is a {@link FileProblem} if another writer has it. */
  public static Claim on(String name) {
    synchronized (HELD) {
      Claim claim = new Claim(name);
      if (HELD.containsKey(claim.path)) {
        throw claim.refusal();
      }
      claim.lock();
      if (claim.channel != null) {
        HELD.put(claim.path, claim);
      }
      return claim;
    }
  }

  /** The same for a file that is begun if it does not exist. */
  public static Claim onLog(String name) {
    Replacement.requireWritable(name);
    try {
      if (!Files.exists(TextFiles.path(name))) {
        Files.write(
            TextFiles.path(name),
            new byte[0],
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    }
    return on(name);
  }

  /** For a writer that is done in one step. */
  public static void requireFree(String name) {
    on(name).close();
  }

  /** Locks the file again, if this process has claimed it. */
  static void renew(String name) {
    synchronized (HELD) {
      Claim claim = HELD.isEmpty() ? null : HELD.get(realPath(name));
      if (claim != null) {
        claim.unlock();
        claim.lock();
      }
    }
  }

  private static Path realPath(String name) {
    try {
      return TextFiles.path(name).toRealPath();
    } catch (IOException missing) {
      return TextFiles.absolute(name);
    }
  }

  private void lock() {
    try {
      if (Files.isRegularFile(path)) {
        channel = FileChannel.open(path, StandardOpenOption.WRITE);
        if (channel.tryLock(LOCKED_BYTE, 1, false) == null) {
          throw new OverlappingFileLockException();
        }
      }
    } catch (OverlappingFileLockException taken) {
      unlock();
      throw refusal();
    } catch (IOException cannotBeLocked) {
      unlock();
    }
  }

  private void unlock() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException failure) {
      throw FileProblem.of(name, failure);
    } finally {
      channel = null;
    }
  }

  private FileProblem refusal() {
    return new FileProblem(name, "this log is in use: another sp1 is writing it");
  }

  @Override
  public void close() {
    synchronized (HELD) {
      HELD.remove(path, this);
      unlock();
    }
  }
}
