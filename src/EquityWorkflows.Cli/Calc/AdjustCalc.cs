using System.CommandLine;

namespace EquityWorkflows.Cli;

internal static class AdjustCalc
{
    public static Command Create()
    {
        var price = CalcCommand.Number("--price", "P", "The price before.");
        price.Required = true;
        var shares = new Option<long?>("--shares") { Description = "One person's shares before.", HelpName = "Q" };
        var dividend = CalcCommand.Number("--dividend", "V", "Yuan per share. It comes off before a bonus.");
        var bonus = CalcCommand.Number("--bonus", "N", "New shares per share: bonus, capitalisation or split.");
        var consolidation = CalcCommand.Number("--consolidation", "N", "What one share becomes: 0.5 for two into one.");
        var rights = CalcCommand.Number("--rights", "N", "New shares offered per share.");
        var rightsPrice = CalcCommand.Number("--rights-price", "P2", "The price of the rights issue.");
        var close = CalcCommand.Number("--close", "P1", "The close on the rights issue's record day.");
        var subscribed = new Option<bool>("--subscribed") { Description = "Adjust for rights as if they were taken up: Q(1+n) and (P+P2·n)/(1+n)." };
        var floor = CalcCommand.Number("--floor", "YUAN", "A dividend must leave the price above this; 1 unless given.");
        var decimals = new Option<int>("--decimals") { Description = "Decimals of the price.", DefaultValueFactory = _ => 2 };
        decimals.AcceptOnlyFromAmong("2", "3", "4", "5", "6");
        var json = CommandLine.JsonOption();
        var command = new Command("adjust", "A price and a holding after one corporate action.")
        {
            price,
            shares,
            dividend,
            bonus,
            consolidation,
            rights,
            rightsPrice,
            close,
            subscribed,
            floor,
            decimals,
            json,
        };
        command.SetAction(parsed =>
        {
            var (before, held, taken) = (parsed.GetValue(price)!.Value, parsed.GetValue(shares), parsed.GetValue(subscribed));
            if (before <= 0 || held is < 0 or > 1_000_000_000_000)
            {
                throw new RefusedException(
                    "invalid-quantity",
                    "价格须大于 0，数量须在 0 至一万亿之间。",
                    "The price must be above 0, and the shares from 0 to a trillion."
                );
            }

            // The subscribed formula does not use the close.
            var offer = (parsed.GetValue(rights) ?? parsed.GetValue(rightsPrice) ?? parsed.GetValue(close)) is null
                ? null
                : new RightsIssue(parsed.GetValue(rights) ?? 0, parsed.GetValue(rightsPrice) ?? 0, parsed.GetValue(close) ?? (taken ? before : 0));
            var action = new CorporateAction(default, parsed.GetValue(dividend) ?? 0, parsed.GetValue(bonus) ?? 0, null, parsed.GetValue(consolidation), offer);
            action.Check();
            var terms = new AdjustmentTerms(Rights: taken ? RightsFormula.Subscribed : RightsFormula.Market, PriceFloor: parsed.GetValue(floor) ?? 1);
            var formula = new Formula(action, terms, new(PriceDecimals: parsed.GetValue(decimals)));
            formula.RequireAboveFloor(before);
            var after = held is { } quantity ? formula.Shares(quantity) : (long?)null;
            parsed.Print(
                parsed.GetValue(json)
                    ? Json.Write(new { Price = formula.Price(before), Shares = after })
                    : $"Price   {formula.PriceWorking(before)}"
                        + (
                            after is null
                                ? ""
                                : $"{Environment.NewLine}Shares  {formula.SharesWorking().Replace("Q", Show.Count(held!.Value), StringComparison.Ordinal)} = {Show.Count(after.Value)}"
                        )
            );
        });
        return command;
    }
}
