namespace EquityWorkflows.Domain;

/// <summary>Rules that a company lays on itself. Each is off until it is set.</summary>
/// <param name="SecondPerson">A change of operators, approvers, safeguards or the account to pay into waits for someone else.</param>
/// <param name="ApproversSignIn">An approval's link shows nothing and casts no vote until its approver has signed in.</param>
/// <param name="CompanySignIn">Operators, finance, HR and auditors come in only through the company's identity provider.</param>
public sealed record Safeguards(bool ProposerDoesNotVote = false, bool SecondPerson = false, bool ApproversSignIn = false, bool CompanySignIn = false)
{
    internal bool IsLooserThan(Safeguards other) => other.Switches().Zip(Switches()).Any(pair => pair is (true, false));

    private bool[] Switches() => [ProposerDoesNotVote, SecondPerson, ApproversSignIn, CompanySignIn];
}

/// <summary>A command that waits for a second person.</summary>
/// <param name="Subject">The member whom it is about, if it is about one.</param>
/// <param name="Basis">The fingerprint of what it would replace, so that it undoes no later change.</param>
public sealed record WaitingChange(string Id, Command Command, Text About, string By, string? Subject, DateOnly On, string Basis);
