//! What the server says to each request. Pages come from memory, so no path leads to a file.

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::extract::{Request, State};
use axum::http::header::{self, HeaderMap, HeaderName, HeaderValue};
use axum::http::{StatusCode, Uri};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use percent_encoding::percent_decode_str;
use serde_json::json;

use super::{Answerer, Current};
use crate::engine;

const JSON: &str = "application/json";

pub fn all(current: Current, answerer: Answerer) -> Router {
    Router::new()
        .route("/-/answer", post(answer).with_state(answerer))
        .route("/-/status", get(status))
        .fallback(get(page))
        .layer(middleware::from_fn(guard))
        .with_state(current)
}

fn text(headers: &HeaderMap, name: HeaderName) -> Option<&str> {
    headers.get(name).map(|value| value.to_str().unwrap_or_default())
}

/// Another site can point its own name at this computer, or post to it from its own page. Neither
/// gets an answer. Any port is accepted, since a tunnel may change it.
async fn guard(request: Request, next: Next) -> Response {
    let host = text(request.headers(), header::HOST).unwrap_or_default();
    let name = host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok());
    let name = name.map_or(host, |(name, _)| name).to_ascii_lowercase();
    let origin = text(request.headers(), header::ORIGIN);
    if !["127.0.0.1", "localhost", "[::1]"].contains(&name.as_str())
        || origin.is_some_and(|origin| origin.strip_prefix("http://") != Some(host))
    {
        let cause = "This server answers only its own pages, at 127.0.0.1 or localhost.\n";
        return (StatusCode::FORBIDDEN, cause).into_response();
    }
    let mut response = next.run(request).await;
    let headers = response.headers_mut();
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static("no-cache"));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}

async fn answer(State(answerer): State<Answerer>, headers: HeaderMap, body: Body) -> Response {
    let refusal = |cause: String| json!({ "error": cause, "field": "request" }).to_string().into();
    let is_json = text(&headers, header::CONTENT_TYPE).is_some_and(|kind| kind.starts_with(JSON));
    let (code, body): (_, Vec<u8>) = match to_bytes(body, engine::REQUEST_BYTES).await {
        _ if !is_json => (StatusCode::UNSUPPORTED_MEDIA_TYPE, refusal(format!("send {JSON}"))),
        Err(_) => (StatusCode::PAYLOAD_TOO_LARGE, refusal(engine::too_long())),
        Ok(request) => (StatusCode::OK, answerer.ask(request.into()).await.unwrap_or_else(refusal)),
    };
    (code, [(header::CONTENT_TYPE, JSON)], body).into_response()
}

async fn status(State(current): State<Current>) -> Response {
    let edition = current.lock();
    let status = json!({ "edition": edition.name, "notice": edition.notice });
    ([(header::CONTENT_TYPE, JSON)], status.to_string()).into_response()
}

async fn page(State(current): State<Current>, uri: Uri) -> Response {
    let decoded = percent_decode_str(uri.path()).decode_utf8_lossy();
    let mut path = decoded.strip_prefix('/').unwrap_or(&decoded).to_owned();
    if path.is_empty() || path.ends_with('/') {
        path += "index.html";
    }
    let edition = current.lock();
    if let Some(contents) = edition.site.get(&path) {
        let kind = mime_guess::from_path(&path).first_or_octet_stream().to_string();
        let charset = if kind.starts_with("text/") { "; charset=utf-8" } else { "" };
        ([(header::CONTENT_TYPE, kind + charset)], contents.to_vec()).into_response()
    } else if edition.site.get(&format!("{path}/index.html")).is_some() {
        Redirect::temporary(&format!("{}/", uri.path())).into_response()
    } else {
        let page = edition.site.get("404.html").unwrap_or_default().to_vec();
        (StatusCode::NOT_FOUND, axum::response::Html(page)).into_response()
    }
}
