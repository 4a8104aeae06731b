using System.Globalization;
using Microsoft.Extensions.Primitives;

namespace EquityWorkflows.Functions;

/// <summary>Reads what a request carries, within limits.</summary>
internal static class Requests
{
    /// <summary>The app's own limit. The Functions host takes up to 100 MB, and past that cuts the request off.</summary>
    public const int MostBytes = 28 << 20;

    public static async Task<byte[]> BodyAsync(this HttpRequest request, int most = MostBytes)
    {
        using var body = new MemoryStream();
        var buffer = new byte[81920];
        while (request.ContentLength is not > 0 || request.ContentLength <= most)
        {
            var read = await request.Body.ReadAsync(buffer, request.HttpContext.RequestAborted);
            if (read == 0)
            {
                return body.ToArray();
            }

            if (body.Length + read > most)
            {
                break;
            }

            body.Write(buffer, 0, read);
        }

        throw Denied.TooLarge(most);
    }

    public static string? One(this StringValues values) => values.Count > 0 && !string.IsNullOrWhiteSpace(values[0]) ? values[0] : null;

    public static string? QueryText(this HttpRequest request, string name) => request.Query[name].One();

    public static DateOnly? QueryDate(this HttpRequest request, string name) =>
        request.QueryText(name) is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day >= ChinaTime.Earliest
        && day <= ChinaTime.Latest
            ? day
        : throw Bad(name, "须为 2026-06-30 形式的日期。", "This must be a date like 2026-06-30.");

    public static int? QueryNumber(this HttpRequest request, string name, int most = 100_000_000) =>
        request.QueryText(name) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number <= most ? number
        : throw Bad(name, $"须为 0 至 {most} 的整数。", $"This must be a whole number from 0 to {most}.");

    public static RefusedException Bad(string place, string zh, string en) => new([new Problem("bad-request", new(zh, en), Text.Plain(place))]);

    /// <summary>Null where the request asks for neither Chinese nor English.</summary>
    public static Language? AcceptedLanguage(this HttpRequest request) =>
        request
            .GetTypedHeaders()
            .AcceptLanguage.OrderByDescending(l => l.Quality ?? 1)
            .Select(l =>
                l.Value.StartsWith("zh", StringComparison.OrdinalIgnoreCase) ? Language.Zh
                : l.Value.StartsWith("en", StringComparison.OrdinalIgnoreCase) ? Language.En
                : (Language?)null
            )
            .FirstOrDefault(l => l is not null);

    /// <summary>There is no middleware under the Functions host, so every function's answer passes through here.</summary>
    public static void Harden(this HttpResponse response, Settings settings)
    {
        var headers = response.Headers;
        headers.ContentSecurityPolicy =
            "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        if (settings.BaseUrl.Scheme == Uri.UriSchemeHttps)
        {
            headers.StrictTransportSecurity = "max-age=31536000";
        }
    }
}
