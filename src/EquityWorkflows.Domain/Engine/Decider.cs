namespace EquityWorkflows.Domain;

/// <summary>What a command, or the passing of time, adds to the ledger and the outbox.</summary>
public sealed record Decision(CompanyRecord After, IReadOnlyList<Entry> Entries, IReadOnlyList<Notice> Notices);

/// <summary>The pure entry points to the rules.</summary>
public static class Decider
{
    /// <summary>Decides a command together with all that time and the command itself bring about. The caller has checked <see cref="Access"/>.</summary>
    /// <param name="documents">The files that came with the command, whose bytes are already stored.</param>
    public static Decision Decide(CompanyRecord record, Command command, Context context, IReadOnlyList<Document>? documents = null)
    {
        InputChecks.Check(command);
        Refuse.If(!record.Company.Exists && command is not CreateCompany, LedgerRefusals.CompanyNotFound);
        var transaction = new Transaction(record, context);
        try
        {
            foreach (var document in (documents ?? []).ExceptBy(record.Company.Documents.Select(d => d.Document.Hash), d => d.Hash))
            {
                transaction.Add(new DocumentFiled(document), context.Actor, context.Today);
            }

            transaction.Run(command, context.Today);
        }
        catch (OverflowException)
        {
            throw Refuse.With(LedgerRefusals.TooLarge);
        }

        return transaction.Result();
    }

    /// <summary>Records what the application itself has seen: a stored file, or a bounce.</summary>
    public static Decision Note(CompanyRecord record, LedgerEvent seen, Context context)
    {
        var transaction = new Transaction(record, context);
        transaction.Add(seen, context.Actor, context.Today);
        return transaction.Result();
    }

    /// <summary>Records what has fallen due, oldest first, and queues the day's digests if asked.</summary>
    public static Decision CatchUp(CompanyRecord record, Context context, bool digests = false)
    {
        if (record.Company.ClosedOn is not null)
        {
            return new(record, [], []);
        }

        var transaction = new Transaction(record, context);
        transaction.Settle(context.Today);
        transaction.Post(digests ? Digests.Due(transaction.Record.Company, context.Today) : null);

        return transaction.Result();
    }
}
