/** What a user prepares: parts on a plate, their recipes, the machine's profile, and the files that keep them. */
package org.sinterbench.job;
