namespace EquityWorkflows.Functions;

/// <summary>The refusals that are about who is asking, and the HTTP status of every refusal.</summary>
internal static class Denied
{
    public const string CompanySignInCode = "company-sign-in-needed",
        FreshSignInCode = "fresh-sign-in-needed";

    public static Text SlowDown =>
        new(
            "来自您所在网络的请求过多，请等一分钟再试。已登录的浏览器和邮件中的链接不受影响。",
            "Too many requests have come from your network. Try again in a minute. Signed-in browsers and emailed links still work."
        );

    public static RefusedException TooMany() => new([new Problem("too-many-requests", SlowDown)]);

    public static RefusedException CompanySignInNeeded(string company) =>
        new(
            CompanySignInCode,
            $"{company}要求员工用公司账号登录。API 令牌也须在这样登录之后创建。",
            $"{company} requires its staff to use the company's sign-in. An API token must be made after such a sign-in too."
        );

    public static RefusedException FreshSignInNeeded() =>
        new(
            FreshSignInCode,
            "您是通过提醒或通知邮件登录的，这类邮件可能被转发。请重新登录后再办理。",
            "You came in by a reminder or a notice, which could have been forwarded. Sign in afresh to do this."
        );

    public static RefusedException ReadOnlyToken() => new("read-only-token", "该令牌只能读取。", "This token can only read.");

    public static RefusedException Anonymous() => new("unauthenticated", "请先登录，或提供有效的 API 令牌。", "Sign in, or give a valid API token.");

    public static RefusedException Forbidden() => new("forbidden", "您的角色不能执行此操作。", "Your role does not allow this.");

    public static RefusedException NoSuchCompany() =>
        new("company-not-found", "没有这家公司，或您无权访问。", "There is no such company, or you have no access to it.");

    public static RefusedException NotFound() => new("not-found", "没有这个页面。", "There is nothing at this address.");

    public static RefusedException TooLarge(int bytes) =>
        new("request-too-large", $"请求不得超过 {bytes >> 20} MB。", $"A request may be at most {bytes >> 20} MB.");

    public static int StatusOf(Problem problem) =>
        problem.Code switch
        {
            "bad-request" => 400,
            "unauthenticated" => 401,
            "forbidden" or "stale-form" or "invalid-link" or "read-only-token" or "sign-in-failed" or CompanySignInCode or FreshSignInCode => 403,
            "not-found" or "company-not-found" => 404,
            "idempotency-key-reused" or "company-exists" => 409,
            "link-expired" => 410,
            "request-too-large" => 413,
            "too-many-requests" => 429,
            "record-damaged" or "record-too-new" => 500,
            "storage-unavailable" or "provider-unavailable" => 503,
            _ => 422,
        };

    /// <summary>The problems behind an exception that a caller should be told of; null for a fault of ours.</summary>
    public static IReadOnlyList<Problem>? ProblemsOf(Exception exception) =>
        exception switch
        {
            RefusedException refusal => refusal.Problems,
            UnreadableRecordException damage => [damage.Problem],
            BadHttpRequestException { StatusCode: 413 } => TooLarge(Requests.MostBytes).Problems,
            BadHttpRequestException or InvalidDataException => [new("bad-request", new("无法读取该请求。", "The request cannot be read."))],
            Azure.RequestFailedException or AggregateException { InnerException: Azure.RequestFailedException } =>
            [
                new(
                    "storage-unavailable",
                    new(
                        "存储暂时不可用，请稍后重试；重复提交是安全的。",
                        "Storage is not answering. Try again shortly; sending the same form or idempotency key again is safe."
                    )
                ),
            ],
            _ => null,
        };
}
