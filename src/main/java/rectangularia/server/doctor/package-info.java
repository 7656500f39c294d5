/** Checks a machine and its settings, for the doctor command and the instructor's page. It changes nothing. */
@NullMarked
package rectangularia.server.doctor;

import org.jspecify.annotations.NullMarked;
