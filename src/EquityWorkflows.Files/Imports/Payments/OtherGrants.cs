using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

internal static class OtherGrants
{
    /// <summary>Money from someone who owes under two grants is for this one only if it settles this debt, and could not settle the other.</summary>
    public static void AskWhichDebt(SheetTable table, PaymentFacts facts, List<Transfer> fresh, string person)
    {
        var (owed, others) = (facts.Owed.GetValueOrDefault(person), facts.OwedElsewhere[person].ToList());
        var isDistinct = others.TrueForAll(debt => debt.Yuan != owed);
        if (others.Count == 0 || (isDistinct && fresh.Sum(t => t.Payment.Amount) == owed))
        {
            return;
        }

        var settling = isDistinct ? fresh.Find(t => t.Payment.Amount == owed) : null;
        foreach (var (row, line) in fresh.Where(t => !ReferenceEquals(t, settling) && t.Row.Referenced is null))
        {
            var other = others.Find(debt => debt.Yuan == line.Amount) ?? others[0];
            var (here, there) = (Show.Money(Math.Max(owed, 0)), Show.Money(other.Yuan));
            Text message = new(
                $"此人在本次授予下待缴 {here} 元，在“{other.Grant.Zh}”下待缴 {there} 元。这笔款是缴给本次授予的吗？如一笔款兼缴两者，请不导入，再分别逐行填写。",
                $"This person owes {here} under this grant, and {there} under another ({other.Grant.En}). Is the money for this one? If it pays for both, leave it out and type each part in."
            );
            PaymentDoubt.Ask(table, [row], "debt", Amount, message);
        }
    }
}
