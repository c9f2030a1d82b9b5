/**
 * The pipeline from a project to scanned layers. Layers are planned on demand and streamed in order, so memory does not
 * depend on their number, and results do not depend on the number of threads.
 */
package org.sinterbench.job.plan;
