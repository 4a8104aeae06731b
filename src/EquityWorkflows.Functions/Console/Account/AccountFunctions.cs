namespace EquityWorkflows.Functions;

internal sealed class AccountFunctions(
    Site site,
    Credentials credentials,
    Doorman doorman,
    SignInLog signIns,
    CompanyGateway companies,
    Settings settings,
    TimeProvider clock
)
{
    private const int LongestName = 100,
        MostTokens = 50,
        SignInsShown = 10;

    /// <summary>The days for which a token can be made. The first is the usual one.</summary>
    public static IReadOnlyList<int> TokenLives { get; } = [90, 7, 30, 365];

    /// <summary>A new secret is in the answer to the post that made it, and nowhere else.</summary>
    [Function(nameof(MyAccount))]
    public Task<IResult> MyAccount([HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "account")] HttpRequest request) =>
        site.SignedInAsync(request, async viewer =>
        {
            var form = HttpMethods.IsPost(request.Method) ? request.Form : FormCollection.Empty;
            if (form["revoke"].One() is { } id)
            {
                await credentials.RevokeAsync(viewer.Email, id);
                return id == viewer.Session ? SignedOut(request) : Site.SeeOther("/account?done=0");
            }

            switch (form["_do"].One())
            {
                case "sign-out":
                    await RevokeAllAsync(viewer, CredentialKind.Session);
                    return SignedOut(request);
                case "token":
                    return await MakeTokenAsync(viewer, form);
                case "feed":
                    return await MakeFeedAsync(viewer, form);
                default:
                    return await ShowAsync(viewer, []);
            }
        });

    private async Task<IResult> MakeTokenAsync(Viewer viewer, IFormCollection form)
    {
        viewer.RequireFreshSignIn();
        var (name, asked, now) = (form["name"].ToString().Trim(), form["days"].One() ?? $"{TokenLives[0]}", clock.GetUtcNow());
        var days = TokenLives.FirstOrDefault(life => $"{life}" == asked) is > 0 and var chosen
            ? chosen
            : throw Requests.Bad("days", "请从列表中选择有效期。", "Choose one of the listed lifetimes.");
        if (await RefusalAsync(viewer, name) is { } refusal)
        {
            return await ShowAsync(viewer, new() { [nameof(AccountPage.Refusal)] = refusal, [nameof(AccountPage.Typed)] = form["name"].ToString() }, 422);
        }

        var token = new Credential("", CredentialKind.Api, viewer.Email, name, now, now.AddDays(days))
        {
            Way = viewer.Way,
            ReadOnly = form["readOnly"].One() is null ? null : true,
        };
        return await IsARepeatAsync(viewer, form)
            ? Site.SeeOther("/account")
            : await ShowAsync(viewer, new() { [nameof(AccountPage.Token)] = await doorman.IssueAsync(token) });
    }

    private async Task<IResult> MakeFeedAsync(Viewer viewer, IFormCollection form)
    {
        viewer.RequireFreshSignIn();
        if (await IsARepeatAsync(viewer, form))
        {
            return Site.SeeOther("/account");
        }

        await RevokeAllAsync(viewer, CredentialKind.Feed);
        var secret = await doorman.IssueAsync(new("", CredentialKind.Feed, viewer.Email, "", clock.GetUtcNow(), null) { Way = viewer.Way });
        return await ShowAsync(viewer, new() { [nameof(AccountPage.Feed)] = $"{settings.BaseUrl}calendar.ics?t={secret}" });
    }

    /// <summary>Reloading the page makes no second secret.</summary>
    private async Task<bool> IsARepeatAsync(Viewer viewer, IFormCollection form) =>
        form["_key"].One() is { } key && !await credentials.UseOnceAsync(viewer.Email, $"form {key} {form["_do"]}", Guid.NewGuid().ToString("N"));

    private async Task<IResult> ShowAsync(Viewer viewer, Dictionary<string, object?> page, int status = 200)
    {
        page[nameof(AccountPage.Held)] = await HeldAsync(viewer);
        page[nameof(AccountPage.SignIns)] = await signIns.OfAsync(viewer.Email, SignInsShown);
        page[nameof(AccountPage.Visits)] = await companies.OfAsync(viewer.Visitor);
        return await site.PageAsync<AccountPage>(viewer, page, status);
    }

    private async Task<List<Credential>> HeldAsync(Viewer viewer) =>
        [.. (await credentials.ListAsync(viewer.Email)).Where(c => !(c.ExpiresAt <= clock.GetUtcNow()))];

    private IResult SignedOut(HttpRequest request)
    {
        site.SetCookie(request, Site.SessionCookie, "", TimeSpan.Zero);
        return Site.SeeOther("/sign-in");
    }

    private async Task RevokeAllAsync(Viewer viewer, CredentialKind kind) =>
        await Task.WhenAll(
            (await credentials.ListAsync(viewer.Email)).Where(c => c.Kind == kind).Select(held => credentials.RevokeAsync(viewer.Email, held.Id))
        );

    private async Task<Text?> RefusalAsync(Viewer viewer, string name)
    {
        if (name.Length is 0 or > LongestName || name.Any(char.IsControl))
        {
            return new($"请给令牌起一个不超过 {LongestName} 个字符的名称。", $"Give the token a name of at most {LongestName} characters.");
        }

        return (await HeldAsync(viewer)).Count(c => c.Kind == CredentialKind.Api) >= MostTokens
            ? new Text($"最多 {MostTokens} 个令牌，请先撤销不用的。", $"You can hold {MostTokens} tokens. Revoke one first.")
            : null;
    }
}
