namespace EquityWorkflows.Functions;

/// <summary>Who is asking, and how they have shown it.</summary>
/// <param name="ByCompanySignIn">Their session came from the company's identity provider, or their token from such a session.</param>
internal sealed record Visitor(string Email, bool ByCompanySignIn = false)
{
    public static Visitor Of(Credential credential) => new(credential.Email, credential.Way == SignInWay.Company);
}
