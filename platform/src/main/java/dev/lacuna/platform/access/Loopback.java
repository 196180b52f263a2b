package dev.lacuna.platform.access;

import java.util.regex.Pattern;

/** The names of this machine that no DNS record can point elsewhere. */
public final class Loopback {
    private static final Pattern NAMES =
            Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1]", Pattern.CASE_INSENSITIVE);

    private Loopback() {}

    /** @param host as in a URL, without the port */
    public static boolean isNamedBy(String host) {
        return NAMES.matcher(host).matches();
    }
}
