package org.curvecast.runtime;

import org.curvecast.api.Extension;

/**
 * A service and where it came from.
 *
 * @param service a data source, an experience rule, a cost model or a procedure
 * @param bundle its bundle's name, such as "model.moore"
 * @param version its bundle's version
 */
public record Plugin(Extension service, String bundle, String version) {}
