/** The options of {@code build}, for other commands that take a job. */
package org.sinterbench.cli.build;
