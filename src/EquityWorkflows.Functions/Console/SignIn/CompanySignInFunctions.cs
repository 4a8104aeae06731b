namespace EquityWorkflows.Functions;

internal sealed class CompanySignInFunctions(Site site, IdentityProvider provider, CompanyGateway companies, Sessions sessions)
{
    /// <summary>It is a link and not a form, since the content security policy lets no form lead to another host.</summary>
    [Function(nameof(SignInByCompany))]
    public Task<IResult> SignInByCompany([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "sign-in/company")] HttpRequest request) =>
        site.PublicAsync(request, async _ => Results.Redirect(await provider.BeginAsync(request, Urls.LocalPath(request.QueryText("next")))));

    [Function(nameof(SignInReturn))]
    public Task<IResult> SignInReturn([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = IdentityProvider.ReturnPath)] HttpRequest request) =>
        site.PublicAsync(request, async viewer =>
        {
            var (email, next) = await provider.FinishAsync(request);
            if (!await companies.IsAUserAsync(email))
            {
                throw new RefusedException(
                    "sign-in-failed",
                    $"{email} 不是任何公司的成员或激励对象。请董秘办核对登记的邮箱。",
                    $"{email} is neither a member nor a participant of any company. Ask the board secretary's office which address is on record."
                );
            }

            await sessions.BeginAsync(request, viewer, email, SignInWay.Company);
            return Site.SeeOther(next);
        });
}
