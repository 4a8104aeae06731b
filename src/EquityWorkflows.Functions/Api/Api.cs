using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

internal sealed record ApiError(string Code, string Message, string? Place);

/// <summary>RFC 9457 Problem Details. <paramref name="Code"/> is the first error's.</summary>
internal sealed record ApiProblem(string Type, string Title, int Status, string Detail, string Code, IReadOnlyList<ApiError> Errors);

/// <summary>What every API call goes through: headers, the bearer token, and refusals as Problem Details. Cookies count for nothing here.</summary>
internal sealed partial class Api(Doorman doorman, Settings settings, ILogger<Api> logger)
{
    public const string Root = "api/v1",
        CompanyRoot = Root + "/companies/{company}";

    public static IResult Ok<T>(T value, int status = 200) => Results.Json(value, Json.Options, statusCode: status);

    public async Task<IResult> AnswerAsync(HttpRequest request, Func<Visitor, Task<IResult>> call)
    {
        request.HttpContext.Response.Harden(settings);
        try
        {
            var secret =
                request.Headers.Authorization.One()?.Split(' ', 2) is [var scheme, var value] && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
                    ? value.Trim()
                    : null;
            var token = await doorman.CheckAsync(request, CredentialKind.Api, secret) ?? throw Denied.Anonymous();
            return token.ReadOnly == true && !HttpMethods.IsGet(request.Method) ? throw Denied.ReadOnlyToken() : await call(Visitor.Of(token));
        }
        catch (Exception exception) when (Denied.ProblemsOf(exception) is { } problems)
        {
            var (status, language) = (Denied.StatusOf(problems[0]), request.AcceptedLanguage() ?? Language.En);
            if (status == 401)
            {
                request.HttpContext.Response.Headers.WWWAuthenticate = "Bearer";
            }
            else if (status >= 500)
            {
                LogFailure(logger, exception);
            }

            var errors = problems.Select(p => new ApiError(p.Code, p.Message.In(language), p.Place?.In(language))).ToList();
            var title = Microsoft.AspNetCore.WebUtilities.ReasonPhrases.GetReasonPhrase(status);
            return Results.Json(
                new ApiProblem("about:blank", title, status, problems[0].In(language), problems[0].Code, errors),
                Json.Options,
                "application/problem+json",
                status
            );
        }
    }

    [LoggerMessage(LogLevel.Error, "An API call could not be served")]
    private static partial void LogFailure(ILogger logger, Exception exception);
}
