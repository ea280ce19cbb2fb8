using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace PhqBot.Data.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class SafetyGate : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "ByProxy",
                table: "Screenings",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<int>(
                name: "PhoneDoubt",
                table: "Patients",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<DateTimeOffset>(
                name: "DueAt",
                table: "Messages",
                type: "timestamp with time zone",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "ByProxy",
                table: "Screenings");

            migrationBuilder.DropColumn(
                name: "PhoneDoubt",
                table: "Patients");

            migrationBuilder.DropColumn(
                name: "DueAt",
                table: "Messages");
        }
    }
}
