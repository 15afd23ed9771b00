package gaspocket.cli;

import gaspocket.io.OperatingSystem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** The process's standard output. Unlike System.out it reports failures, and tells a closed pipe from the others. */
final class StandardOutput extends OutputStream {
    private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);

    /** The reader has stopped reading, as {@code head} does. That is no error. */
    static final class ClosedPipeException extends IOException {
        private static final long serialVersionUID = 1;

        ClosedPipeException(IOException cause) {
            super(cause);
        }
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException failure) {
            throw isClosedPipe(failure) ? new ClosedPipeException(failure) : failure;
        }
    }

    /** Java gives no error code, and the message is in the user's language. */
    private boolean isClosedPipe(IOException failure) {
        if (OperatingSystem.current() != OperatingSystem.WINDOWS) {
            return closedPipeMessage().equals(failure.getMessage());
        }
        // A file on a full disk can still be flushed; a pipe with no reader cannot.
        try {
            out.getFD().sync();
            return false;
        } catch (IOException noReader) {
            return true;
        }
    }

    /** What this system says of a closed pipe, found by closing one. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException expected) {
            return String.valueOf(expected.getMessage());
        }
    }
}
