package dev.lacuna.platform.access;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who sent an HTTP request.
 *
 * @param subject the token's, or null when authentication is off: that caller sees every run and is in every group
 */
public record Caller(@Nullable String subject, List<String> groups) {
    public static final Caller ANYONE = new Caller(null, List.of());

    public boolean isIn(String group) {
        return subject == null || groups.contains(group);
    }

    public Actor actor() {
        return new Actor(Actor.Via.HTTP, subject);
    }

    /** An SQL condition that this caller may see the run in a column. It takes {@link #parameters} in its place. */
    public String maySee(String column) {
        String owned = "exists (select 1 from trials.owner o where o.run = " + column
                + " and (o.subject = ? or o.group_name = any (?)))";
        return subject == null ? "true" : owned;
    }

    /** The parameters of a statement that begins its conditions with {@link #maySee}. */
    public Object[] parameters(Object... others) {
        var all = new ArrayList<Object>();
        if (subject != null) {
            all.add(subject);
            all.add(groups.toArray(String[]::new));
        }
        all.addAll(List.of(others));
        return all.toArray();
    }
}
