namespace EquityWorkflows.Functions;

internal static class SafeguardFields
{
    /// <summary>Each under the name of its field in a form.</summary>
    public static (string Field, bool IsOn)[] Of(Safeguards safeguards) =>
        [
            ("proposerDoesNotVote", safeguards.ProposerDoesNotVote),
            ("secondPerson", safeguards.SecondPerson),
            ("approversSignIn", safeguards.ApproversSignIn),
            ("companySignIn", safeguards.CompanySignIn),
        ];

    public static void Tick(Answers answers, Safeguards safeguards) =>
        Array.ForEach(Of(safeguards), own => answers.Suggest(own.Field, own.IsOn ? "true" : null));
}
