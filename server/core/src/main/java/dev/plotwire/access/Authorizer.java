package dev.plotwire.access;

/**
 * Decides who may see which figure. It is asked for each page, socket and download, and for each entry of the index.
 */
@FunctionalInterface
public interface Authorizer {
    /** Gives control to whomever the container has signed in, and nothing to anyone else. */
    Authorizer SIGNED_IN = request ->
            request.principal().map(user -> Access.control(user.getName())).orElse(Access.DENIED);

    /**
     * Decides one request. It may block, and runs on several threads at once.
     *
     * @throws Exception which is logged, and denies access
     */
    Access decide(AccessRequest request) throws Exception;
}
