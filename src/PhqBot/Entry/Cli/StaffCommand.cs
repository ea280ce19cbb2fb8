using System.CommandLine;
using Microsoft.AspNetCore.Identity;
using PhqBot.Data.Entities;
using PhqBot.Features.Staff;

namespace PhqBot.Entry.Cli;

internal static class StaffCommand
{
    public static Command Create()
    {
        var email = new Argument<string>("email");
        var reset = new Command(
            "reset",
            "For someone locked out: remove their password, authenticator and passkeys, and print a link that sets a new password."
        )
        {
            email,
        };
        reset.SetAction(parsed =>
            CommandLine.WithClinicAsync(async app =>
            {
                await using var scope = app.Services.CreateAsyncScope();
                var users = scope.ServiceProvider.GetRequiredService<UserManager<StaffMember>>();
                var member = await users.FindByEmailAsync(parsed.GetRequiredValue(email))
                    ?? throw new UserException("No staff account has that e-mail address.");
                Console.WriteLine(
                    await scope
                        .ServiceProvider.GetRequiredService<StaffAccounts>()
                        .ResetAsync(member, CommandLine.Actor)
                );
            })
        );
        return new("staff", "Manage staff accounts.") { reset };
    }
}
