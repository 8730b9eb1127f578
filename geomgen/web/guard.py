"""Let in only small requests from the designer's own page."""

from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_REQUEST = 512 * 1024
_HEADERS = [
    (
        b"content-security-policy",
        b"default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    ),
    (b"x-content-type-options", b"nosniff"),
    (b"cross-origin-resource-policy", b"same-origin"),
    (b"cache-control", b"no-store"),
]


class Guard:
    """This refuses other sites' pages, which can reach loopback by their own Host or Origin."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refusal = _refusal(Headers(scope=scope), scope["method"])
        body, more = b"", refusal is None
        while more and len(body) <= MAX_REQUEST:
            message = await receive()
            body, more = body + message.get("body", b""), message.get("more_body", False)
        if len(body) > MAX_REQUEST:
            refusal = 413, f"a request may have at most {MAX_REQUEST // 1024} KiB"
        if refusal:
            return await PlainTextResponse(refusal[1], refusal[0])(scope, receive, send)
        waiting = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        async def sealed(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *_HEADERS]
            await send(message)

        return await self.app(scope, replay, sealed)


def _refusal(headers: Headers, method: str) -> tuple[int, str] | None:
    """Return the status and cause of any refusal. Any port passes, as a tunnel may change it."""
    host = headers.get("host", "")
    name, _, port = host.partition(":")
    if name not in ("127.0.0.1", "localhost") or (port and not port.isdigit()):
        return 403, "the Host must be 127.0.0.1 or localhost"
    if headers.get("origin", f"http://{host}") != f"http://{host}":
        return 403, "the Origin must be the designer's own page"
    if method == "POST" and not headers.get("content-type", "").startswith("application/json"):
        return 415, "send application/json"
    return None
