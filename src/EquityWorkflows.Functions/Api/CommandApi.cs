using System.Text.Json;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed record ApiEntry(long Number, string Type, DateOnly On);

/// <param name="Entries">Empty where the command repeated what was known.</param>
/// <param name="Approval">The approval that the command opened or voted on.</param>
/// <param name="Repeated">The idempotency key had been used, and this is its first result.</param>
/// <param name="Warnings">What the console would have shown first, the gravest first.</param>
internal sealed record ApiReceipt(IReadOnlyList<ApiEntry> Entries, string? Approval, bool Repeated, IReadOnlyList<Consequence>? Warnings = null);

internal sealed class CommandApi(Api api, CompanyGateway companies)
{
    private const int LongestKey = 200;

    [Function(nameof(ApiCommand))]
    public Task<IResult> ApiCommand(
        [HttpTrigger(AuthorizationLevel.Anonymous, "post", Route = Api.CompanyRoot + "/commands/{name}")] HttpRequest request,
        string company,
        string name,
        [DurableClient] DurableTaskClient durable
    ) => api.AnswerAsync(request, async visitor =>
        {
            var type = Catalog.Commands.GetValueOrDefault(name)
                ?? throw new RefusedException("not-found", $"没有名为“{name}”的操作。", $"There is no command named \"{name}\".");
            var visit = CompanyGateway.IsTheAdministrators(type) ? null : await companies.OpenAsync(company, visitor);
            if (!(visit?.Access.MayGive(type) ?? companies.IsAdministrator(visitor.Email)))
            {
                throw Denied.Forbidden();
            }

            var key = request.Headers["Idempotency-Key"].One();
            var command =
                key?.Length > LongestKey
                    ? throw Requests.Bad("Idempotency-Key", $"不能超过 {LongestKey} 个字符。", $"This is longer than {LongestKey} characters.")
                    : Read(type, await request.BodyAsync());
            if (request.QueryText("dryRun") is { } dryRun && dryRun != "false")
            {
                return dryRun == "true" && visit is not null
                    ? Api.Ok(Receipt(visit, visit.Record, companies.Preview(visit, command), repeated: false))
                    : throw Requests.Bad(
                        "dryRun",
                        "须为 true 或 false，且不适用于管理员的操作。",
                        "This is true or false, and does not apply to the administrator's commands."
                    );
            }

            var written = await companies.RunAsync(company, visitor, command, key, durable);
            return Api.Ok(Receipt(visit, written.Before, new(written.After, written.Entries, []), written.Repeated));
        });

    /// <param name="visit">Null for the administrator's commands.</param>
    private static ApiReceipt Receipt(Visit? visit, CompanyRecord before, Decision decision, bool repeated) =>
        new(
            [
                .. decision
                    .Entries.Where(e => visit is not null || e.Actor != Context.System)
                    .Select(e => new ApiEntry(e.Number, Catalog.NameOf(e.Event.GetType()), e.On)),
            ],
            decision.Entries.Where(e => e.Actor != Context.System).Select(e => (e.Event as IApprovalEvent)?.Approval).FirstOrDefault(id => id is not null),
            repeated,
            visit is not null && !repeated && Consequences.Of(before.Company, decision, visit.Access, visit.Today) is [_, ..] warnings ? warnings : null
        );

    private static Command Read(Type type, byte[] body)
    {
        try
        {
            var json = body.AsSpan().StartsWith("\uFEFF"u8) ? body.AsSpan(3) : body;
            return JsonSerializer.Deserialize(json, type, Json.Options) as Command ?? throw new JsonException("The body is null.");
        }
        catch (Exception e) when (e is JsonException or NotSupportedException)
        {
            var cause = e.Message.Split(" Path: ")[0].Replace("EquityWorkflows.Domain.", "", StringComparison.Ordinal);

            // A step without its command is a NotSupportedException, which has the path only in its message.
            var path = (e as JsonException)?.Path ?? e.Message.Split(" Path: ").ElementAtOrDefault(1)?.Split(" | ")[0] ?? "$";
            Text advice =
                e.InnerException?.Message.Contains("as a string", StringComparison.Ordinal) == true
                    ? new("此处须为带引号的字符串，如 \"1\"。", "This must be a string in quotes, such as \"1\".")
                    : Text.Plain(cause);
            throw Requests.Bad(path, $"请求体不符合该操作的格式。{advice.Zh}", $"The body does not fit the command. {advice.En}");
        }
    }
}
