using System.Net;
using EquityWorkflows.Functions;
using Microsoft.AspNetCore.Mvc;

namespace EquityWorkflows.Cli;

/// <summary>A page of sign-in links for the invented people, which spares a newcomer the inbox. Only the demo has it.</summary>
internal static class DemoSignInPage
{
    public const string Path = "/demo";

    private const string WithOptionsLeft = "qinglan-2025";

    private static readonly (string Email, string Who)[] People =
    [
        (DemoStaff.Secretary, "董秘办 · Board secretary's office, with a repurchase to propose"),
        (DemoStaff.Chair, "董事长 · A director, with an approval waiting"),
        (DemoStaff.Finance, "财务 · Finance"),
        (DemoStaff.Hr, "人力资源 · HR"),
        (DemoStaff.Auditor, "审计 · The auditor"),
    ];

    public static void Map(IEndpointRouteBuilder routes, IReadOnlyList<Example> examples) =>
        routes.MapGet(Path, (HttpContext context, [FromServices] MailLinks links, [FromServices] Settings settings, [FromServices] TimeProvider clock) =>
        {
            context.Response.Harden(settings);
            var participants = examples.Select(e =>
                (
                    Email: e.Story.Steps.Select(s => s.Do).OfType<SetRoster>().SelectMany(r => r.People).Select(p => p.Email).OfType<string>().FirstOrDefault(),
                    Who: $"激励对象 · A participant of {e.Name}{(e.Name == WithOptionsLeft ? ", with options to exercise" : "")}",
                    Page: $"/c/{e.Name}/me"
                )
            );
            var items = People
                .Select(p => (Email: (string?)p.Email, p.Who, Page: "/"))
                .Concat(participants)
                .Where(p => p.Email is not null)
                .Select(p =>
                {
                    var link = links.To(new SignInLink(p.Email!, p.Page, clock.GetUtcNow().AddHours(1), Guid.NewGuid().ToString("N")), Language.Zh);
                    return $"""<li><div class="what"><a href="{WebUtility.HtmlEncode(link)}">{WebUtility.HtmlEncode(p.Who)}</a><p class="muted">{WebUtility.HtmlEncode(p.Email)}</p></div></li>""";
                });
            return Results.Content(
                $"""
                <!DOCTYPE html><html lang="zh-CN"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>演示 · Demo</title>
                <link rel="icon" href="{AssetFunctions.UrlOf("icon.svg")}">
                {string.Concat(AssetFunctions.UrlsOf(".css").Select(sheet => $"""<link rel="stylesheet" href="{sheet}">"""))}</head>
                <body><main class="narrow stack"><h1>以谁的身份登录？ Sign in as whom?</h1>
                <ul class="card items">{string.Concat(items)}</ul>
                <p>演示中的今天是 · The demo's day is <time>{ChinaTime.DateOf(clock.GetUtcNow()).Iso()}</time></p>
                <p>所有邮件都在 <a href="{InboxPages.Path}">收件箱 · the inbox</a>。</p></main></body></html>
                """,
                "text/html; charset=utf-8"
            );
        });
}
