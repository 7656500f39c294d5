package rectangularia.server.bots;

/** A draft was not saved, because it would have taken the place of a version that its author may not have seen. */
public final class NewerVersionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient UploadedVersion newer;

    NewerVersionException(UploadedVersion newer) {
        super(newer.name() + " already has version " + newer.number());
        this.newer = newer;
    }

    public UploadedVersion newer() {
        return newer;
    }
}
