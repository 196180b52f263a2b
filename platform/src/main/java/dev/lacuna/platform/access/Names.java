package dev.lacuna.platform.access;

import java.util.regex.Pattern;

/** The names of callers and groups that both databases can hold. */
public final class Names {
    public static final String RULE = "1 to 255 characters, none of them a control character";

    private static final int LONGEST = 255;
    private static final Pattern PRINTABLE = Pattern.compile("[^\\p{Cc}\\p{Cs}]+");

    private Names() {}

    public static boolean isValid(String name) {
        return name.length() <= LONGEST && PRINTABLE.matcher(name).matches();
    }
}
