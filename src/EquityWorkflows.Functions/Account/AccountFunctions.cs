namespace EquityWorkflows.Functions;

internal sealed class AccountFunctions(Site site, Credentials credentials, Settings settings, TimeProvider clock)
{
    private const int LongestName = 100, MostTokens = 50;

    /// <summary>A new secret is in the answer to the post that made it, and nowhere else.</summary>
    [Function(nameof(MyAccount))]
    public Task<IResult> MyAccount([HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "account")] HttpRequest request) => site.SignedInAsync(request, async viewer =>
    {
        var page = new Dictionary<string, object?>();
        var action = HttpMethods.IsPost(request.Method) ? request.Form["_do"].One() : null;
        if (HttpMethods.IsPost(request.Method) && request.Form["revoke"].One() is { } id)
        {
            await credentials.RevokeAsync(viewer.Email, id);
            return Site.SeeOther("/account?done=0");
        }

        if (action is "token" or "feed")
        {
            var name = action == "token" ? await NameAsync(request, viewer) : "";

            // Reloading the page makes no second secret.
            if (!await credentials.UseOnceAsync(viewer.Email, $"form {request.Form["_key"]} {action}", Guid.NewGuid().ToString("N")))
            {
                return Site.SeeOther("/account");
            }

            if (action == "token")
            {
                page[nameof(AccountPage.Token)] = await credentials.IssueAsync(CredentialKind.Api, viewer.Email, name, clock.GetUtcNow());
            }
            else
            {
                await Task.WhenAll((await credentials.ListAsync(viewer.Email)).Where(c => c.Kind == CredentialKind.Feed).Select(old => credentials.RevokeAsync(viewer.Email, old.Id)));
                page[nameof(AccountPage.Feed)] = $"{settings.BaseUrl}calendar.ics?t={await credentials.IssueAsync(CredentialKind.Feed, viewer.Email, "", clock.GetUtcNow())}";
            }
        }

        page[nameof(AccountPage.Held)] = (await credentials.ListAsync(viewer.Email)).Where(c => !(c.ExpiresAt <= clock.GetUtcNow())).ToList();
        return await site.PageAsync<AccountPage>(viewer, page);
    });

    private async Task<string> NameAsync(HttpRequest request, Viewer viewer) =>
        request.Form["name"].One()?.Trim() is not { Length: <= LongestName } name || name.Any(char.IsControl)
            ? throw new RefusedException("invalid-field", $"请给令牌起一个不超过 {LongestName} 个字符的名称。", $"Give the token a name of at most {LongestName} characters.")
            : (await credentials.ListAsync(viewer.Email)).Count(c => c.Kind == CredentialKind.Api) < MostTokens ? name
            : throw new RefusedException("too-many-tokens", $"最多 {MostTokens} 个令牌，请先撤销不用的。", $"You can hold {MostTokens} tokens. Revoke one first.");
}
