package rectangularia.server.web;

import java.time.ZoneId;

/** The one time zone in which the site shows times. */
public interface CourseZone {
    ZoneId zone();
}
