namespace EquityWorkflows.Functions;

internal sealed class AccountFunctions(Site site, Credentials credentials, Settings settings, TimeProvider clock)
{
    private const int LongestName = 100,
        MostTokens = 50;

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
                case "token" when await RefusalAsync(viewer, form["name"].ToString().Trim()) is { } refusal:
                    return await ShowAsync(
                        viewer,
                        new() { [nameof(AccountPage.Refusal)] = refusal, [nameof(AccountPage.Typed)] = form["name"].ToString() },
                        422
                    );

                // Reloading the page makes no second secret.
                case ("token" or "feed")
                and var action
                    when !await credentials.UseOnceAsync(
                        viewer.Email,
                        $"form {form["_key"].One() ?? Guid.NewGuid().ToString("N")} {action}",
                        Guid.NewGuid().ToString("N")
                    ):
                    return Site.SeeOther("/account");
                case "token":
                    return await ShowAsync(
                        viewer,
                        new()
                        {
                            [nameof(AccountPage.Token)] = await credentials.IssueAsync(
                                CredentialKind.Api,
                                viewer.Email,
                                form["name"].ToString().Trim(),
                                clock.GetUtcNow()
                            ),
                        }
                    );
                case "feed":
                    await RevokeAllAsync(viewer, CredentialKind.Feed);
                    return await ShowAsync(
                        viewer,
                        new()
                        {
                            [nameof(AccountPage.Feed)] =
                                $"{settings.BaseUrl}calendar.ics?t={await credentials.IssueAsync(CredentialKind.Feed, viewer.Email, "", clock.GetUtcNow())}",
                        }
                    );
                default:
                    return await ShowAsync(viewer, []);
            }
        });

    private async Task<IResult> ShowAsync(Viewer viewer, Dictionary<string, object?> page, int status = 200)
    {
        page[nameof(AccountPage.Held)] = (await credentials.ListAsync(viewer.Email)).Where(c => !(c.ExpiresAt <= clock.GetUtcNow())).ToList();
        return await site.PageAsync<AccountPage>(viewer, page, status);
    }

    private IResult SignedOut(HttpRequest request)
    {
        site.SetCookie(request, Site.SessionCookie, "", TimeSpan.Zero);
        return Site.SeeOther("/sign-in");
    }

    private async Task RevokeAllAsync(Viewer viewer, CredentialKind kind) =>
        await Task.WhenAll(
            (await credentials.ListAsync(viewer.Email)).Where(c => c.Kind == kind).Select(held => credentials.RevokeAsync(viewer.Email, held.Id))
        );

    private async Task<Text?> RefusalAsync(Viewer viewer, string name) =>
        name.Length is 0 or > LongestName || name.Any(char.IsControl)
            ? new($"请给令牌起一个不超过 {LongestName} 个字符的名称。", $"Give the token a name of at most {LongestName} characters.")
        : (await credentials.ListAsync(viewer.Email)).Count(c => c.Kind == CredentialKind.Api) >= MostTokens
            ? new Text($"最多 {MostTokens} 个令牌，请先撤销不用的。", $"You can hold {MostTokens} tokens. Revoke one first.")
        : (Text?)null;
}
