package rectangularia.server.web;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import rectangularia.support.Money;

/** How the site writes figures and times. Every page has it as {@code formats}. */
@Component
public class Formats {
    private static final int COLOURS = 16;
    private static final int PLAIN_COLOURS = 8;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm z", Locale.ENGLISH);

    private static final DateTimeFormatter EXACT_TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss z", Locale.ENGLISH);

    private final CourseZone course;

    Formats(CourseZone course) {
        this.course = course;
    }

    public String money(double lira) {
        return Money.brief(lira);
    }

    public String exactMoney(double lira) {
        return (lira <= -0.5 ? "−₤" : "₤") + Money.exact(Math.abs(lira));
    }

    public String count(long number) {
        return Money.exact(number);
    }

    /** The one way in which the site shows a time. */
    public String time(Instant time) {
        return TIME.format(time.atZone(course.zone()));
    }

    /** The same to the second, for files and on hover. */
    public String exactTime(Instant time) {
        return EXACT_TIME.format(time.atZone(course.zone()));
    }

    /** The classes that show a company's colour; see theme.css. */
    public String companyClasses(int colour) {
        return "company c" + colour % COLOURS + (colour % COLOURS < PLAIN_COLOURS ? "" : " striped");
    }

    /** This page's query, with another page number. */
    public String pageLink(long page) {
        return "?"
                + ServletUriComponentsBuilder.fromCurrentRequest()
                        .replaceQueryParam("page", page)
                        .build()
                        .getQuery();
    }
}
