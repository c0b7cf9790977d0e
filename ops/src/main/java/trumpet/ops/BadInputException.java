package trumpet.ops;

/** The user's input cannot be used. The message says where and why; the exit status is 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }
}
